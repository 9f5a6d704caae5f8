import type { Diagnostic } from '../model/diagnostic';
import { coloured, type Paint, plain } from '../report/style';
import { diagnosticLines } from '../report/text';
import { jsonLines } from './json-lines';
import { clearProgress } from './progress-bar';

export type Format = 'text' | 'json' | 'markdown' | 'html' | 'sarif' | 'csv' | 'fixed' | 'mermaid';

function paintFor(stream: NodeJS.WriteStream): Paint {
  return stream.isTTY && stream.hasColors() ? coloured : plain;
}

const CHARACTERS_AT_ONCE = 2 ** 16;

function writeLines(stream: NodeJS.WriteStream, lines: Iterable<string>): void {
  clearProgress();
  let pending = '';
  for (const line of lines) {
    pending += `${line}\n`;
    if (pending.length < CHARACTERS_AT_ONCE) continue;
    stream.write(pending);
    pending = '';
  }
  if (pending !== '') stream.write(pending);
}

/** A diagnostic in JSON always has a file and a line, which are null where it has no place. */
export function diagnosticsJson(diagnostics: readonly Diagnostic[]): object[] {
  return diagnostics.map((found) => ({
    ...found,
    file: found.file ?? null,
    line: found.line ?? null,
  }));
}

/** Results go to standard output in the chosen format, and everything else to standard error. */
export class Output {
  /** Whether a result has been written, since JSON output must be one document. */
  hasResult = false;

  constructor(readonly format: Format) {}

  result(json: unknown, text: (paint: Paint) => Iterable<string>): void {
    this.hasResult = true;
    if (this.format === 'json') writeLines(process.stdout, jsonLines(json));
    else this.preview(text);
  }

  /** Text that comes before the result. JSON output has no room for it. */
  preview(text: (paint: Paint) => Iterable<string>): void {
    if (this.format !== 'json') writeLines(process.stdout, text(paintFor(process.stdout)));
  }

  note(text: (paint: Paint) => Iterable<string>): void {
    writeLines(process.stderr, text(paintFor(process.stderr)));
  }

  diagnostics(diagnostics: readonly Diagnostic[]): void {
    this.note((paint) => diagnostics.flatMap((found) => diagnosticLines(found, paint)));
  }

  /** Reports why the command failed. JSON output gets a document even so. */
  failure(diagnostics: readonly Diagnostic[]): void {
    this.diagnostics(diagnostics);
    if (!this.hasResult) this.result({ diagnostics: diagnosticsJson(diagnostics) }, () => []);
  }
}
