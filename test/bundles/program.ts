// What each bundle runs: the conformance suite, the differential tests, and the entries known by their text.
import '../differential/differential.test';
import '../containers/minified.test';
import { adapterCases } from '@interbubble/conformance';
import { driverOf, variants } from '../support/containers';
import { runAll, test } from './runner';

for (const kind of variants) {
  for (const { name, run } of adapterCases(() => kind.create().adapter(), driverOf(kind)))
    test(`${kind.name}: ${name}`, run);
}
void runAll();
