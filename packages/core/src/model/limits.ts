/** The longest chain of dependencies. Resolving recurses, and this leaves it ample stack. */
export const MAX_CHAIN = 1000;

/** From this depth on, a full stack is put down to the chain, and not to a factory's own recursion. */
export const DEEP = 100;

export const MAX_NESTING = 100;

/** Nested modules count once for each parent, so a short program can describe billions. */
export const MAX_MODULES = 200_000;

/** How many problems a message shows. Only these get the hints that need a search. */
export const MAX_SHOWN = 20;

/** Once the deadline has passed: how long each later step may take, in milliseconds. */
export const LATE_STEP = 250;

/** A container's transient may build itself, as a tree does. This deep, it is taken for a cycle. */
export const MAX_RECURSION = 32;
