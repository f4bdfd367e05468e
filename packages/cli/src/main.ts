import { readFileSync } from 'node:fs';
import { SECTIONS_TO_ADD_TO } from '@interbubble/config/internal';
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { check } from './commands/check.js';
import { add, compile } from './commands/config-files.js';
import { explain } from './commands/explain.js';
import { FORMATS, graph } from './commands/graph.js';
import { plain, Refusal } from './terminal.js';

const { version } = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
) as { version: string };

const program = new Command('interbubble')
  .description('See and check a composition without running it, and work on config files.')
  .version(version)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

const overlay = (): Option =>
  new Option('--overlay <file>', 'a config file to lay over the first; may be repeated').argParser(
    (file, files: string[] = []) => [...files, file],
  );

const command = (name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .argument(
      '<file>',
      'a config file, or code whose default export is the options of compose() or a module',
    )
    .addOption(overlay())
    .option('--parent <file>', 'the app that this one is a child of, in the same forms')
    .option(
      '--assume-imports',
      'for one module: take its imports, and what it extends, as supplied',
    );

function milliseconds(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number of milliseconds.');
}

command(
  'check',
  'print every problem and warning; exit with 0 for no problem, 1 for some, and 2 if it cannot check',
)
  .option('--json', 'print { ok, problems }, and any warnings')
  .option('--strict', 'exit with 1 for a warning too')
  .addOption(new Option('--start', 'also start and dispose the app').conflicts('assumeImports'))
  .option(
    '--timeout <ms>',
    'the time limit of the start, and of the disposal',
    milliseconds,
    30_000,
  )
  .action(check);

command('graph', 'draw the modules and their services')
  .addOption(
    new Option('--format <format>', 'by default the extension of --out, or else mermaid').choices(
      FORMATS,
    ),
  )
  .option('--out <file>', 'write to a file, not to standard output')
  .option('--private', 'show private services too')
  .action(graph);

command('explain', 'say who supplies, replaces, extends and imports an id')
  .argument('<id>', "a string id, or a symbol's or class's name")
  .action(explain);

program
  .command('compile')
  .description('write config files as an ES module, which a bundler can follow')
  .argument('<file>', 'a config file')
  .addOption(overlay())
  .option('--out <file>', 'write to a .js or .ts file, not to standard output')
  .action(compile);

program
  .command('add')
  .description('add one entry to a config file, or make the file with it')
  .argument('<file>', 'a config file')
  .addArgument(new Argument('<section>', 'a key of dependencies').choices(SECTIONS_TO_ADD_TO))
  .argument('<id>', 'the id of the new entry')
  .argument(
    '<value>',
    'its value, its target, or its code as ./file.js#Export, relative to the file',
  )
  .action(add);

// A reader that has seen enough, as `head` has, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? undefined : 2),
);

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && !error.exitCode ? 0 : 2;
  if (error instanceof Refusal) console.error(plain(error.message));
  else if (!(error instanceof CommanderError)) console.error(error);
}
