// What a small library gives its users, however its entry points are written.

export interface Options {
  readonly greeting: string;
}

export class Greeter {
  constructor(private readonly options: Options) {}

  greet(name: string): string {
    return `${this.options.greeting}, ${name}`;
  }
}

/** One for each request. */
export class Visitor {
  constructor(readonly name: string) {}
}

export const USER_HEADER = 'x-user';
