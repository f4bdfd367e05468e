import {
  Composer,
  Lexer,
  LineCounter,
  Parser,
  type CST,
  type ErrorCode,
  type ParsedNode,
} from 'yaml';
import { MAX_DEPTH, refusal, type Place } from './tree.js';

export const TOO_DEEP = `values nest deeper than ${MAX_DEPTH} levels.\nNest fewer.`;
export const QUOTE = 'Put the value in quotes';

// The parser's own messages quote the file, which may hold secrets.
const CAUSES: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: 'a backslash starts no known escape.\nDouble it',
  BAD_INDENT: 'the indentation is wrong, or a bracket is not closed',
  BAD_SCALAR_START: `a value starts with a reserved sign, such as @.\n${QUOTE}`,
  BLOCK_AS_IMPLICIT_KEY: `a value holds ": ", or the indentation is wrong.\n${QUOTE}, or align the keys`,
  MISSING_CHAR: 'a quote, bracket, comma or colon is missing',
  MULTILINE_IMPLICIT_KEY: 'a key lacks its colon, or the indentation is wrong',
  MULTIPLE_DOCS: 'the file holds more than one document.\nGive each a file of its own',
  TAB_AS_INDENT: 'a tab is used to indent.\nUse spaces',
  TAG_RESOLVE_FAILED: `a value has an unknown tag, or lacks its quotes.\n${QUOTE}`,
  UNEXPECTED_TOKEN: `something here is out of place.\nCheck the brackets. Inside [ ] or { }, put \${…} in quotes`,
};

// What pasting leaves behind, and the parser reports as something else.
const SLIPS: [RegExp, string][] = [
  [/^\s*```/, 'the line is a Markdown fence.\nRemove it'],
  [/^\s*\/[/*]/, 'comments cannot start with //.\nRemove it; YAML has # comments'],
  [/^ *\u00A0|:\u00A0/, 'the line holds a no-break space.\nType a plain one'],
];

/** Parses YAML, or JSON as the part of YAML that it is, so that both have lines. */
export function readSyntax(
  text: string,
  file: string,
): { contents: ParsedNode | null; at(offset: number): Place } {
  const lines = new LineCounter();
  lines.addNewLine(0);
  const at = (offset: number): Place => ({ file, line: lines.linePos(offset).line });
  const isJson = /\.json$/i.test(file);
  function refuse(offset: number, code: ErrorCode): never {
    const line = text.split('\n')[at(offset).line! - 1] ?? '';
    const cause =
      SLIPS.find(([sign]) => sign.test(line))?.[1] ??
      CAUSES[code] ??
      code.toLowerCase().replaceAll('_', ' ');
    throw refusal(at(offset), `this is not valid ${isJson ? 'JSON' : 'YAML'}: ${cause}.`);
  }

  // The parser is fed a token at a time, so that deep nesting is refused as soon as it shows.
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > 2 * MAX_DEPTH)
      throw refusal(at(parser.offset), TOO_DEEP, 'LIMIT_EXCEEDED');
  }
  tokens.push(...parser.end());

  // Its own check for duplicate keys takes quadratic time.
  const composer = new Composer({
    schema: isJson ? 'json' : 'core',
    resolveKnownTags: false,
    uniqueKeys: false,
  });
  const [document, second] = composer.compose(tokens, true, text.length);
  const [error] = [...document!.errors, ...document!.warnings];
  if (error) refuse(error.pos[0], error.code);
  if (second) refuse(second.range[0], 'MULTIPLE_DOCS');
  return { contents: document!.contents, at };
}
