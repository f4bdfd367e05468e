export interface Place<T> {
  readonly item: T;
  before: Place<T> | undefined;
  after: Place<T> | undefined;
  hasLeft: boolean;
}

/**
 * What is at work right now, in order of arrival. A `Set` with such turnover keeps its old tables
 * alive for a while, and with them whole requests, which the engine must then copy and collect slowly.
 */
export class Roster<T> {
  #last: Place<T> | undefined;

  get isEmpty(): boolean {
    return this.#last === undefined;
  }

  join(item: T): Place<T> {
    const place: Place<T> = { item, before: this.#last, after: undefined, hasLeft: false };
    if (this.#last) this.#last.after = place;
    return (this.#last = place);
  }

  leave(place: Place<T> | undefined): void {
    if (!place || place.hasLeft) return;
    const { before, after } = place;
    if (before) before.after = after;
    if (after) after.before = before;
    else this.#last = before;
    place.before = place.after = undefined;
    place.hasLeft = true;
  }

  all(): T[] {
    const items: T[] = [];
    for (let place = this.#last; place; place = place.before) items.push(place.item);
    return items.reverse();
  }
}
