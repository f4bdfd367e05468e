import { adapterCases, immutableCases } from '@interbubble/conformance';
import { describe, test } from 'vitest';
import { Angular, rootInjector } from '../support/immutable';
import { AngularRegistry } from '../../adapters/angular/src/registry';

for (const { name, run } of immutableCases(Angular)) test(name, run);

describe('the registry under both roles', () => {
  for (const { name, run } of adapterCases(() => new AngularRegistry(rootInjector([]))))
    test(name, run);
});
