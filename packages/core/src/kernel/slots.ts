// Where a feature keeps its own state, for an app or for a scope.

export interface HasSlots {
  slots: unknown[] | undefined;
}

let slotsMade = 0;

/** A place in an array, since a `WeakMap` would cost more than a small scope does. */
export class Slot<State, Holder extends HasSlots = HasSlots> {
  readonly #index = slotsMade++;

  constructor(private readonly create: (holder: Holder) => State) {}

  of(holder: Holder): State {
    return ((holder.slots ??= [])[this.#index] ??= this.create(holder)) as State;
  }

  /** As `of`, and `undefined` if nothing has needed it. */
  peek(holder: Holder): State | undefined {
    return holder.slots?.[this.#index] as State | undefined;
  }
}
