import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { MAX_BYTES, refusal } from './tree.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** A file as it was saved: `text` has its own line ends, and its byte order mark if it has one. */
export interface Saved {
  readonly text: string;
  readonly encoding: Encoding;
}

export const withPlainLines = (text: string): string =>
  text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

/** A file's text, with `\n` for every line end. */
export async function readText(file: string): Promise<string> {
  return withPlainLines((await readSaved(file)).text);
}

/** It may be UTF-8 or UTF-16, with or without a mark. */
export async function readSaved(file: string): Promise<Saved> {
  // One byte past the limit is enough to refuse, whatever the file's size.
  const bytes = await buffer(createReadStream(file, { end: MAX_BYTES })).catch((cause) => {
    const { code } = cause as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'there is no such file' : `it cannot be read (${code})`;
    throw refusal({ file }, `${reason}.`, undefined, { cause });
  });
  if (bytes.length > MAX_BYTES) {
    throw refusal({ file }, `the file is over ${MAX_BYTES} bytes.\nSplit it.`, 'LIMIT_EXCEEDED');
  }
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const fault = isValid(bytes, encoding) ? text.indexOf('\0') : text.indexOf('\uFFFD');
  if (fault < 0) return { text, encoding };
  const line = withPlainLines(text.slice(0, fault)).split('\n').length;
  throw refusal({ file, line }, 'the text is neither UTF-8 nor UTF-16.\nSave it as UTF-8.');
}

// With no mark, the first character is ASCII, so in UTF-16 one of its bytes is zero.
function encodingOf([first, second]: Uint8Array): Encoding {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return (first === 0xff && second === 0xfe) || second === 0 ? 'utf-16le' : 'utf-8';
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
