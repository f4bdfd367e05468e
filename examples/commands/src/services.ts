import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { autowire, defineModule, factory, token, value } from '@interbubble/core';
import { injected } from '@interbubble/invoker';

export const Trace = token<(text: string) => void>('trace');
const Algorithm = token<string>('algorithm');

export class Checksums {
  static readonly inject = [Algorithm, Trace] as const;
  static readonly injectMethods = { print: [{ name: 'file' }] };

  constructor(
    private readonly algorithm: string,
    trace: (text: string) => void,
  ) {
    trace('built the checksum command');
  }

  async print(file: string): Promise<void> {
    console.log(
      createHash(this.algorithm)
        .update(await readFile(file))
        .digest('hex'),
    );
  }
}

export const commands = defineModule({
  name: 'commands',
  imports: [Trace],
  exports: ['greet', Checksums],
  services: [
    value(Algorithm, 'sha256'),
    autowire(Checksums),
    factory('greet', [Trace], (trace) => {
      trace('built the greet command');
      return injected([{ name: 'name', default: 'world' }], (name: string) =>
        console.log(`Hello, ${name}.`),
      );
    }),
  ],
});
