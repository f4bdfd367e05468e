/** Marks what `token()` returns, which is a function, but no class that could be an id. */
export const NEEDS_NAME = Symbol.for('interbubble.needsName');
