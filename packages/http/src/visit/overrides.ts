/** Gives one object members of its own. The result puts back what it had. */
export function override(owner: object, members: object): () => void {
  const added = Object.entries(Object.getOwnPropertyDescriptors(members));
  const before = added.map(([name]) => Object.getOwnPropertyDescriptor(owner, name));
  for (const [name, member] of added)
    Object.defineProperty(owner, name, { ...member, enumerable: false });
  return () => {
    // In reverse, an engine can undo the additions and keep the object fast.
    for (let index = added.length - 1; index >= 0; index--) {
      const [name] = added[index]!;
      const earlier = before[index];
      if (earlier) Object.defineProperty(owner, name, earlier);
      else Reflect.deleteProperty(owner, name);
    }
  };
}

const TRUE: PropertyDescriptor = { value: true, configurable: true, writable: true };

/** Makes a getter's property true, until the result is called. It is far cheaper than `override`. */
export function cover<Owner extends object>(owner: Owner, name: keyof Owner): () => void {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  Object.defineProperty(owner, name, TRUE);
  return () =>
    own ? Object.defineProperty(owner, name, own) : Reflect.deleteProperty(owner, name);
}
