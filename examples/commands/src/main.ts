// A Commander program whose commands are services. `--trace` shows that only the one that runs is built.
import { compose, value } from '@interbubble/core';
import { createInvoker } from '@interbubble/invoker';
import { Command } from 'commander';
import { Checksums, commands, Trace } from './services.js';

const program = new Command('tools').option('--trace', 'say what is built');
const tracing = {
  name: 'tracing',
  exports: [Trace],
  services: [value(Trace, (text) => program.opts().trace && console.log(`(${text})`))],
};

await using app = compose({ modules: [tracing, commands] });
const invoker = createInvoker(app);

program
  .command('greet [name]')
  .action((name?: string) => void invoker.call('greet', name ? [name] : []));
program
  .command('checksum <file>')
  .action((file: string) => invoker.call([Checksums, 'print'], { file }));
await program.parseAsync();
