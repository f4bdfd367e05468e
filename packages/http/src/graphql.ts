// It imports nothing from graphql, since a schema must not meet the classes of another installed copy.
import { InterbubbleError } from '@interbubble/core';
import { throwIfError, unitsOf, type AppSource, type OperationOptions } from './operations.js';
import { misuse } from './options.js';

export type { AppSource, OperationOptions } from './operations.js';

type Resolver = (
  source: unknown,
  args: unknown,
  context: never,
  info: { fieldName: string },
) => unknown;

interface ObjectType {
  readonly name: string;
  toConfig(): { readonly fields: Record<string, { readonly resolve?: Resolver }> };
}

interface Schema {
  getMutationType(): ObjectType | null | undefined;
  toConfig(): { readonly types: readonly unknown[] };
}

/**
 * A copy of the schema in which each mutation is a unit of work of its own. It commits before the fields of
 * its result are resolved.
 * @example const yoga = createYoga({ schema: unitPerMutation(app, schema) });
 */
export function unitPerMutation<
  GraphQLSchema extends { getMutationType(): unknown },
  Context = unknown,
>(
  app: AppSource<Context>,
  schema: GraphQLSchema,
  options: OperationOptions<Context> = {},
): GraphQLSchema {
  const inUnit = unitsOf('unitPerMutation', app, options);
  const given = schema as unknown as Schema;
  if (typeof given?.getMutationType !== 'function' || typeof given.toConfig !== 'function')
    throw misuse(
      'unitPerMutation needs a GraphQLSchema as its second argument.\nMake one with buildSchema() or makeExecutableSchema().',
    );
  const original = given.getMutationType();
  if (!original) return schema;

  const typeConfig = original.toConfig();
  const fields = Object.entries(typeConfig.fields).map(([name, field]) => {
    const { resolve: own = fromRootValue } = field;
    const resolve: Resolver = (...args) =>
      inUnit(args[2], async () => throwIfError(await own(...args)));
    return [name, { ...field, resolve }] as const;
  });
  const mutation = copyOf(original, { ...typeConfig, fields: Object.fromEntries(fields) });
  const config = given.toConfig();
  const types = config.types.map((type) => (type === original ? mutation : type));
  try {
    return copyOf(schema, { ...config, mutation, types });
  } catch (cause) {
    throw new InterbubbleError(
      'INVALID_MODULE',
      `unitPerMutation cannot replace the type ${original.name}, which the schema also uses elsewhere.\nLet no field return it, since mutations that are reached that way do not run in turn.`,
      { cause },
    );
  }
}

function copyOf<T extends object>(original: T, config: object): T {
  return new (original.constructor as new (config: object) => T)(config);
}

/** As GraphQL's default resolver. */
const fromRootValue: Resolver = (source, args, context, info) => {
  const member = (source as Record<string, unknown> | undefined)?.[info.fieldName];
  return typeof member === 'function'
    ? (member.call(source, args, context, info) as unknown)
    : member;
};
