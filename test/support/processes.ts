import { execFile } from 'node:child_process';
import { join } from 'node:path';

export const repo = join(import.meta.dirname, '../..');

/** Runs a program to its end, whatever its exit code. */
export function run(command, args, options = {}) {
  return new Promise((done) => {
    execFile(command, args, { cwd: repo, maxBuffer: 1e8, ...options }, (error, stdout, stderr) =>
      done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Runs a program that must succeed, and returns what it printed. */
export async function output(command, args, options) {
  const { status, stdout, stderr } = await run(command, args, options);
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export const node = (args, options) => output(process.execPath, args, options);
export const tsc = (args, options) =>
  node([join(repo, 'node_modules/typescript/bin/tsc'), ...args], options);
