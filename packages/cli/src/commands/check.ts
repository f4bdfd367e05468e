import { inspect, type Inspection } from '../loading/inspect.js';
import type { Finding, SourceOptions, Warning } from '../loading/protocol.js';
import { colour, count, plain, Refusal } from '../terminal.js';

interface CheckOptions extends SourceOptions {
  readonly json?: boolean;
  readonly start?: boolean;
  readonly strict?: boolean;
  readonly timeout: number;
}

const printJson = (report: object): void => console.log(JSON.stringify(report, null, 2));

export async function check(
  file: string,
  { json, start, strict, timeout, ...source }: CheckOptions,
): Promise<void> {
  let inspection: Inspection;
  try {
    inspection = await inspect({ ...source, file, startWithin: start ? timeout : undefined });
  } catch (error) {
    if (json && error instanceof Refusal)
      printJson({ ok: false, problems: [], error: error.message });
    throw error;
  }
  const { graph, findings, alone } = inspection;
  const problems: Finding[] = [
    ...graph.problems.map(({ services, ...problem }) => problem),
    ...findings,
  ];
  const warnings: Warning[] = [
    ...graph.warnings.map(({ services, ...warning }) => warning),
    ...inspection.warnings,
  ];
  const ok = problems.length === 0 && !(strict && warnings.length > 0);
  process.exitCode = ok ? 0 : 1;
  if (json) return printJson({ ok, problems, ...(warnings.length > 0 && { warnings }) });

  const size = `${count(graph.modules.length, 'module')}, ${count(graph.services.length, 'service')}`;
  const parts = problems.length
    ? listed(problems, 'problem', file)
    : [
        `${colour('green', 'No problems')} in ${size}.${start ? ' The app started and was disposed.' : ''}`,
      ];
  if (alone && !source.assumeImports && problems.some(({ code }) => code === 'MISSING_IMPORT')) {
    parts.push('To check this module apart from any app, add --assume-imports.');
  }
  if (warnings.length > 0) parts.push(...listed(warnings, 'warning', file));
  console.log(parts.join('\n\n'));
}

/** A heading, and then a numbered paragraph for each item. */
function listed(
  items: readonly (Finding | Warning)[],
  noun: 'problem' | 'warning',
  file: string,
): string[] {
  const style = noun === 'problem' ? 'red' : 'yellow';
  return [
    colour('bold', `${count(items.length, noun)} in ${plain(file)}.`),
    ...items.map(
      ({ code, message }, index) =>
        `${index + 1}. ${colour(style, code)}: ${plain(message).replaceAll('\n', '\n   ')}`,
    ),
  ];
}
