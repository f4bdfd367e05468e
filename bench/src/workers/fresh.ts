// Usage: fresh.js top|all SCRIPT. Prints nanoseconds to import, define, compose and get, once.
import type { Contender } from '../contenders/contender.js';
import { application } from '../graphs.js';

const [exported, name] = process.argv.slice(2);
const modules = application(25, exported as 'top' | 'all');
const ids = modules.flatMap((module) => module.exports);

const start = performance.now();
const { contender } = (await import(`../${name}.js`)) as { contender: Contender };
const subject = contender(modules);
for (const id of ids) subject.get(id);
const elapsed = performance.now() - start;
console.log(String(elapsed * 1e6));
