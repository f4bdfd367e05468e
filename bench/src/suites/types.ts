// What the compiler spends on wiring, with each kind of token.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { printTable } from '../measure.js';

const SERVICES_PER_MODULE = 40;

/** Each module has a chain of services, and imports the last of the module before. */
function appOf(modules: number, isNamed: boolean): string {
  const lines = ["import { compose, defineModule, factory, token } from '@interbubble/core';"];
  for (let module = 0; module < modules; module++) {
    const first = module * SERVICES_PER_MODULE;
    const numbers = Array.from({ length: SERVICES_PER_MODULE }, (_, n) => first + n);
    const services = numbers.map((n) =>
      n === 0
        ? 'factory(T0, [], () => ({ n0: 0 }))'
        : `factory(T${n}, [T${n - 1}], (below) => ({ n${n}: below.n${n - 1} }))`,
    );
    for (const n of numbers)
      lines.push(`const T${n} = token<{ n${n}: number }>${isNamed ? '()' : ''}('t${n}');`);
    const imports = module === 0 ? '' : `T${first - 1}`;
    lines.push(
      `const m${module} = defineModule({ name: 'm${module}', imports: [${imports}], exports: [T${numbers.at(-1)}], services: [${services.join(',\n')}] });`,
    );
  }
  const list = Array.from({ length: modules }, (_, module) => `m${module}`);
  lines.push(`compose({ modules: [${list.join()}] }).get(T${modules * SERVICES_PER_MODULE - 1});`);
  return lines.join('\n');
}

function instantiationsOf(source: string): number {
  const folder = fileURLToPath(new URL('../../.scratch/', import.meta.url));
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}app.ts`, source);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
  };
  writeFileSync(`${folder}tsconfig.json`, JSON.stringify({ compilerOptions }));
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const report = execFileSync(process.execPath, [tsc, '-p', folder, '--extendedDiagnostics'], {
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  return Number(/Instantiations:\s+(\d+)/.exec(report)![1]);
}

export async function types(): Promise<void> {
  const rows = [25, 50, 100].map((modules) => {
    const [plain, named] = [
      instantiationsOf(appOf(modules, false)),
      instantiationsOf(appOf(modules, true)),
    ];
    const counts = [modules * SERVICES_PER_MODULE, plain, named].map((count) =>
      count.toLocaleString('en'),
    );
    return [...counts, (named / plain).toFixed(2)];
  });
  printTable(['services', 'instantiations', 'with named tokens', 'ratio'], rows);
}
