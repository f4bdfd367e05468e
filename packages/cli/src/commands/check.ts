import { inspect, type Inspection } from '../loading/inspect.js';
import type { Finding, SourceOptions } from '../loading/protocol.js';
import { colour, count, plain, Refusal } from '../terminal.js';

interface CheckOptions extends SourceOptions {
  readonly json?: boolean;
  readonly start?: boolean;
  readonly timeout: number;
}

const printJson = (report: object): void => console.log(JSON.stringify(report, null, 2));

export async function check(
  file: string,
  { json, start, timeout, ...source }: CheckOptions,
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
  process.exitCode = problems.length ? 1 : 0;
  if (json) return printJson({ ok: !problems.length, problems });

  if (!problems.length) {
    const size = `${count(graph.modules.length, 'module')}, ${count(graph.services.length, 'service')}`;
    return console.log(
      `${colour('green', 'No problems')} in ${size}.${start ? ' The app started and was disposed.' : ''}`,
    );
  }
  const items = problems.map(
    ({ code, message }, index) =>
      `${index + 1}. ${colour('red', code)}: ${plain(message).replaceAll('\n', '\n   ')}`,
  );
  if (alone && !source.assumeImports && problems.some(({ code }) => code === 'MISSING_IMPORT')) {
    items.push('To check this module apart from any app, add --assume-imports.');
  }
  console.log(
    [colour('bold', `${count(problems.length, 'problem')} in ${plain(file)}.`), ...items].join(
      '\n\n',
    ),
  );
}
