// Refuses what is no library, in its author's terms.
import type { Id, Library } from '@interbubble/contracts';
import { isId } from '@interbubble/contracts/internal';

/** One item of `expose`. */
export type Link = Id | { readonly id: Id; readonly onDemand?: boolean };

const KEYS = ['module', 'options', 'request', 'logger', 'expose', 'onRequest', 'routeOptions'];

function isLink(link: unknown): boolean {
  if (isId(link)) return true;
  const { id, onDemand = false, ...rest } = Object(link) as Record<string, unknown>;
  return isId(id) && typeof onDemand === 'boolean' && Object.keys(rest).length === 0;
}

export function checkLibrary(library: Library, refuse: (text: string) => never): void {
  const { module, options, expose, onRequest, routeOptions } = Object(library) as Library;
  if (typeof module !== 'object' || !module)
    refuse('the library has no "module".\nPass the result of defineLibrary().');
  const stray = Object.keys(library).find((key) => !KEYS.includes(key));
  if (stray) refuse(`a library has no "${stray}".\nIt has ${KEYS.join(', ')}.`);
  if (
    typeof expose !== 'object' ||
    !expose ||
    Array.isArray(expose) ||
    !Object.values(expose).every(isLink)
  )
    refuse(
      '"expose" must be an object of ids, or of { id, onDemand }.\nIf one is undefined, look for a circular import.',
    );
  if (options !== undefined && !isId(options?.id))
    refuse('"options" must be { id } or { id, schema }.');
  for (const key of ['request', 'logger', 'onRequest'] as const)
    if (library[key] !== undefined && !isId(library[key])) refuse(`"${key}" must be an id.`);
  if (
    routeOptions !== undefined &&
    (typeof routeOptions?.name !== 'string' || onRequest === undefined)
  )
    refuse(
      '"routeOptions" must be { name } or { name, schema }, in a library that has "onRequest".',
    );
  for (const schema of [options?.schema, routeOptions?.schema]) {
    if (schema !== undefined && typeof schema?.['~standard']?.validate !== 'function')
      refuse(
        'the schema is no Standard Schema.\nPass one of Zod, Valibot or ArkType, for example.',
      );
  }
}
