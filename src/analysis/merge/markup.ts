// The file in which a user settles conflicts.
import { fingerprint } from '../../model/canonical';
import { type Diagnostic, diagnose, type Problem } from '../../model/diagnostic';
import type { Conflict, Reconciliation, Version } from './reconcile';

const MARKER = /^\s*(<{7}|\|{7}|={7}|>{7})(\s|$)/;
const STAMP = /^####### merge of (\w+)/;

/** Names the texts that were merged, so that a mended file cannot undo edits made since. */
function stampOf(inputs: readonly Version[]): string {
  return fingerprint(inputs.map(({ lines }) => lines)).slice(0, 12);
}

export function conflictLines({ base, copies }: Conflict): string[] {
  const [first, ...others] = copies;
  const section = (marker: string, { name, lines }: Version): string[] => [
    `${marker.repeat(7)} ${name}`,
    ...lines,
  ];
  return [
    ...(first ? section('<', first) : []),
    ...section('|', base),
    ...others.flatMap((copy) => section('=', copy)),
    '>>>>>>> end of conflict',
  ];
}

export function markUp({ pieces }: Reconciliation, inputs: readonly Version[]): string {
  const stamp = `####### merge of ${stampOf(inputs)}: keep this line, and settle each conflict below`;
  const lines = pieces.flatMap((piece) =>
    typeof piece === 'string' ? piece : conflictLines(piece),
  );
  return `${[stamp, ...lines].join('\n')}\n`;
}

/** The lines of a mended file without its stamp, and what stands against using them. */
export function readMended(
  file: string,
  written: readonly string[],
  inputs: readonly Version[],
): { lines: readonly string[]; lineNumber: (line: number) => number; diagnostics: Diagnostic[] } {
  const at = (index: number, problem: Problem): Diagnostic =>
    diagnose(problem, undefined, { file, line: index + 1, column: 1 });
  // A row of equals signs may be the text's own.
  const own = new Set(inputs.flatMap(({ lines }) => lines.map((line) => line.trimEnd())));
  const stampAt = written.findIndex((line) => STAMP.test(line));
  const diagnostics = written.flatMap((line, index) =>
    MARKER.test(line) && !own.has(line.trimEnd()) ? at(index, STILL_MARKED) : [],
  );
  if (stampAt < 0) diagnostics.push(at(0, UNSTAMPED));
  else if (STAMP.exec(written[stampAt] ?? '')?.[1] !== stampOf(inputs))
    diagnostics.push(at(stampAt, OUTDATED));
  return {
    lines: written.filter((_, index) => index !== stampAt),
    lineNumber: (line) => (stampAt >= 0 && line > stampAt ? line + 1 : line),
    diagnostics,
  };
}

const STILL_MARKED: Problem = {
  code: 'MG005',
  message: 'This line is a conflict marker.',
  remedy: 'Keep the lines that are wanted, and remove the others with their markers.',
};

const OUTDATED: Problem = {
  code: 'MG006',
  message:
    'The file was written for other texts: a copy or the base has changed since, and that change would be lost.',
  remedy: 'Merge again with --conflicts and a new file, and carry your decisions over.',
};

const UNSTAMPED: Problem = {
  code: 'MG007',
  severity: 'warning',
  message:
    'The file lacks the first line that --conflicts writes, so nothing shows that it holds the latest edits.',
  remedy: 'Check the result against each copy.',
};
