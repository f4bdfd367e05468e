import { styleText } from 'node:util';

/** The command cannot do its work. It prints the message, and exits with 2. */
export class Refusal extends Error {}

const escape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Spells out whatever a terminal, or XML, would take for a command. Line ends stay. */
export const plain = (text: string): string =>
  text.replace(/(?!\n)[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, escape);

export const oneLine = (text: string): string => plain(text.replaceAll('\n', '\\n'));

export function colour(style: 'red' | 'yellow' | 'green' | 'bold', text: string): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted =
    FORCE_COLOR === undefined
      ? process.stdout.isTTY && TERM !== 'dumb'
      : !/^(0|false)$/.test(FORCE_COLOR);
  return wanted && !NO_COLOR ? styleText(style, text, { validateStream: false }) : text;
}

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
