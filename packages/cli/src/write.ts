import { constants, existsSync } from 'node:fs';
import { access, mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { Refusal } from './terminal.js';

/** The file has its old content or its new one at every moment, and keeps its mode and its owner. */
export async function writeWhole(file: string, content: string | Uint8Array): Promise<void> {
  try {
    // A rename would replace even a file that is read-only.
    if (existsSync(file)) await access(file, constants.W_OK);
    await mkdir(dirname(file), { recursive: true });
    await writeFileAtomic(file, Buffer.from(content));
  } catch (error) {
    throw new Refusal(`Cannot write ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
}
