import type { ContainerInterface, Id, ServiceOf } from '@interbubble/contracts';
import { isId } from '@interbubble/contracts/internal';
import { assertContainer, misuse } from './errors.js';

/** What `serviceView` gives: an object with one property for each service. */
export type ServiceView<Ids> = { readonly [K in keyof Ids]: ServiceOf<Ids[K]> };

/**
 * A container's services as properties, each got when it is read. Logging, spreading, serialising
 * and awaiting the view build nothing.
 * @example const services = serviceView(app, { mailer: Mailer }); services.mailer.send();
 */
export function serviceView<const Ids extends Readonly<Record<string, Id>>>(
  container: ContainerInterface,
  ids: Ids & { readonly then?: never; readonly toJSON?: never },
): ServiceView<Ids> {
  assertContainer(container, 'serviceView');
  if (typeof ids !== 'object' || !ids)
    throw misuse('serviceView() needs its properties, as { mailer: Mailer }.');
  const view = {};
  for (const [name, id] of Object.entries(ids)) {
    if (name === 'then' || name === 'toJSON') {
      throw misuse(
        `A view cannot have the property "${name}": awaiting or logging would read it.\nChoose another name.`,
      );
    }
    if (!isId(id))
      throw misuse(
        `The view's property "${name}" has no id.\nIf it is undefined, look for a circular import.`,
      );
    Object.defineProperty(view, name, { get: () => container.get(id) });
  }
  const summary = (): string => `[services: ${Object.keys(ids).join(', ')}]`;
  Object.defineProperty(view, Symbol.for('nodejs.util.inspect.custom'), { value: summary });
  return Object.freeze(view) as ServiceView<Ids>;
}
