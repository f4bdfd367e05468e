/** State that every installed copy must share. Its shape may never change under one name. */
export function processWide<T>(name: string, create: () => T): T {
  const holder = globalThis as unknown as Record<symbol, T>;
  return (holder[Symbol.for(`interbubble.${name}`)] ??= create());
}
