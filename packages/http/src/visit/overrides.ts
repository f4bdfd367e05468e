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
