import { type AttributePath, compareText } from './value';

export type Severity = 'error' | 'warning';

/** A position in a user's file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A broken rule, as the rule's own code sees it: with no knowledge of files. */
export interface Problem {
  /** Stable: two letters for the family and three digits, such as `DS012`. */
  readonly code: string;
  /** A sentence that states the rule and the offending value, without the resource's name. */
  readonly message: string;
  /** A sentence that says what to do. */
  readonly remedy: string;
  /** Defaults to `error`. */
  readonly severity?: Severity;
  /** The attribute to point at. Left out, the resource's name is pointed at. */
  readonly at?: AttributePath;
  /** Point at the key of `at` and not at its value. */
  readonly atKey?: boolean;
  /** The line of the offending content, counted from 1, for a problem with content. */
  readonly contentLine?: number;
  /** Something is missing that another stack may supply, so with no system this only warns. */
  readonly needsSystem?: boolean;
}

/** A problem as users see it. */
export interface Diagnostic extends Partial<Place> {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly remedy: string;
  /** The resource it is about, if any. */
  readonly id?: string;
}

export function diagnose(problem: Problem, id?: string, place?: Place): Diagnostic {
  const { severity = 'error', code, message, remedy } = problem;
  return { severity, code, message, remedy, ...(id === undefined ? {} : { id }), ...place };
}

export function isError(finding: Problem | Diagnostic): boolean {
  return finding.severity !== 'warning';
}

export function isWarning(finding: Problem | Diagnostic): boolean {
  return finding.severity === 'warning';
}

/** A refusal or failure that is the user's to mend. It carries every finding, not only the first. */
export class IronplanError extends Error {
  override readonly name = 'IronplanError';

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.filter(isError).map(summarize).join('\n'));
  }
}

function summarize({ code, id, message, remedy }: Diagnostic): string {
  return `${code} ${id === undefined ? '' : `${id}: `}${message} ${remedy}`;
}

/** The error for one problem. */
export function refusal(problem: Problem, id?: string, place?: Place): IronplanError {
  return new IronplanError([diagnose(problem, id, place)]);
}

export function assertNoErrors(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.some(isError)) throw new IronplanError(diagnostics);
}

/** Sorted by place, those without one last, and each only once. */
export function inReadingOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((found) => [JSON.stringify(found), found]));
  return [...distinct.values()].sort(
    (left, right) =>
      compareText(left.file ?? '\uffff', right.file ?? '\uffff') ||
      (left.line ?? 0) - (right.line ?? 0) ||
      (left.column ?? 0) - (right.column ?? 0),
  );
}

/** Runs `work`; if it refuses, adds its findings to `diagnostics` so that the caller can go on. */
export function collecting<T>(diagnostics: Diagnostic[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof IronplanError)) throw error;
    for (const diagnostic of error.diagnostics) diagnostics.push(diagnostic);
    return undefined;
  }
}
