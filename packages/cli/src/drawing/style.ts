import type { Box, Link, Look } from './picture.js';

export const LOOKS: Record<Look, { readonly fill: string; readonly line: string }> = {
  export: { fill: '#dbeafe', line: '#1d4ed8' },
  private: { fill: '#ffffff', line: '#94a3b8' },
  extension: { fill: '#f3e8ff', line: '#7e22ce' },
  list: { fill: '#dcfce7', line: '#15803d' },
  outside: { fill: '#e5e7eb', line: '#4b5563' },
  problem: { fill: '#fee2e2', line: '#dc2626' },
};

export const BUBBLE = { fill: '#f8fafc', line: '#cbd5e1' };

export const LINKS: Record<
  Link,
  { readonly line: string; readonly dashed?: boolean; readonly word?: string }
> = {
  needs: { line: LOOKS.private.line },
  imports: { line: LOOKS.export.line },
  defers: { line: LOOKS.private.line, dashed: true, word: 'later' },
  extends: { line: LOOKS.extension.line, dashed: true, word: 'extends' },
  item: { line: LOOKS.list.line, dashed: true, word: 'item' },
  replaces: { line: LOOKS.outside.line, dashed: true, word: 'replaces' },
};

export const borderOf = ({ lifetime }: Box): string =>
  lifetime === 'scoped' ? 'dashed' : lifetime === 'transient' ? 'dotted' : 'solid';

export function shortened(text: string, limit: number = 100): string {
  const characters = [...text];
  return characters.length > limit ? `${characters.slice(0, limit - 1).join('')}…` : text;
}
