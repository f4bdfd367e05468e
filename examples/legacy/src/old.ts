// The program as it was: one global registry, which any code may read.
export const registry = {
  factories: new Map<unknown, () => unknown>(),
  /** The one change that the move needs: where to look for what has left. */
  moved: undefined as { get(id: string): unknown } | undefined,

  lookUp<T>(name: string): T {
    const create = this.factories.get(name);
    return (create ? create() : this.moved?.get(name)) as T;
  },
};

export type Convert = (euros: number) => number;

export function registerAll(): void {
  registry.factories
    .set('rate', () => 1.1)
    .set('convert', (): Convert => (euros) => euros * registry.lookUp<number>('rate'))
    .set('report', () => `100 EUR is ${registry.lookUp<Convert>('convert')(100).toFixed(2)} USD`);
}
