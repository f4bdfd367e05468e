// Inversify 7 got ids for its bindings in 7.2, and plugins in 7.5.2.
import { adapterCases } from '@interbubble/conformance';
import { fromInversify } from '@interbubble/inversify';
import * as withoutIds from 'inversify7.1';
import * as withoutPlugins from 'inversify7.2';
import * as withPlugins from 'inversify7.5';
import { describe, expect, test } from 'vitest';
import { thrown } from '../support/apps';
import { driverOf, inversify } from '../support/containers';

describe.each([inversify('7.2.0', withoutPlugins), inversify('7.5.2', withPlugins)])(
  'Inversify $name',
  (kind) => {
    for (const { name, run } of adapterCases(() => kind.create().adapter(), driverOf(kind)))
      test(name, run);
  },
);

test('Inversify 7.1 is refused, with the versions that work', () => {
  expect(thrown(() => fromInversify(new withoutIds.Container())).message).toContain(
    '6, 7.2 or later, or 8',
  );
});
