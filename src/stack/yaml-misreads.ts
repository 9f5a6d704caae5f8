import { type Event, EVENT_ID, SCALAR_STYLE, type ScalarEvent } from 'js-yaml';
import { type Diagnostic, diagnose, type Problem } from '../model/diagnostic';
import type { Scalar } from './node';
import type { TextFile } from './user-file';
import { needsQuotes, ODD_BLANK, quotable } from './yaml-traps';

// Text that is valid YAML, but that YAML reads differently from how it was surely meant.

/** A # with no blank after it, which may as well start a name as a comment. */
const TIGHT_COMMENT = /#(?<!\S#)[^\s,:\]}]+/g;

export function hasTightComments(text: string): boolean {
  return text.search(TIGHT_COMMENT) >= 0;
}

/** The comments that are likely to be names or values, which YAML drops without a word. */
export function swallowedByComments(file: TextFile, events: readonly Event[]): Diagnostic[] {
  const { text } = file;
  const matches = [...text.matchAll(TIGHT_COMMENT)];
  if (matches.length === 0) return [];
  const written = events.flatMap((event, index) =>
    event.type === EVENT_ID.SCALAR && event.valueStart >= 0 ? [{ event, index }] : [],
  );
  const diagnostics: Diagnostic[] = [];
  let next = 0;
  let commentEnd = 0;
  for (const { 0: word, index: offset } of matches) {
    while ((written[next]?.event.valueEnd ?? Infinity) <= offset) next++;
    if (offset < commentEnd || (written[next]?.event.valueStart ?? Infinity) <= offset) continue;
    commentEnd = text.indexOf('\n', offset) + 1 || text.length;
    const previous = written[next - 1];
    const lineStart = text.lastIndexOf('\n', offset) + 1;
    const gap = text.slice(Math.max(lineStart, previous?.event.valueEnd ?? 0), offset);
    if (gap.includes('#')) continue;
    const severity = suspicion(gap, text.slice(offset, commentEnd), {
      afterPlain:
        previous?.event.style === SCALAR_STYLE.PLAIN && previous.event.valueEnd > lineStart,
      valueMissing: events.slice((previous?.index ?? -1) + 1, written[next]?.index).some(isEmpty),
      indented: offset > lineStart,
    });
    if (severity === undefined) continue;
    const problem = needsQuotes(quotable(file, offset, word));
    const remedy = `${problem.remedy} If it is a comment, put a blank after the #.`;
    diagnostics.push(diagnose({ ...problem, remedy, severity }, undefined, file.placeAt(offset)));
  }
  return diagnostics;
}

function isEmpty(event: Event): boolean {
  return event.type === EVENT_ID.SCALAR && event.valueStart < 0;
}

/** How sure it is that a comment is none. `gap` is what stands on its line since the last scalar. */
function suspicion(
  gap: string,
  comment: string,
  {
    afterPlain,
    valueMissing,
    indented,
  }: Record<'afterPlain' | 'valueMissing' | 'indented', boolean>,
): Problem['severity'] {
  const mark = gap.trim().slice(-1);
  if (mark === ':' || mark === '-') return valueMissing ? 'error' : undefined;
  if (mark === '' && afterPlain) return 'warning';
  const isName =
    /^#[#@$A-Z0-9][#@$A-Z0-9.*%-]*(:\s|:?$|,)/m.test(comment) && /[A-Z0-9]/.test(comment);
  return isName && indented && (mark !== '' || /^\S+[:,]/.test(comment)) ? 'warning' : undefined;
}

const TYPOGRAPHY = /^[“”„‘’\u00a0\u200b]|^[–—] |:\u00a0|[\u00a0\u200b]$/;

/** Whether any part of a text could have a `typographyProblem`. */
export function hasTypography(text: string): boolean {
  return /[“”„‘’–—\u00a0\u200b]/.test(text);
}

/** What is wrong with unquoted text that came by way of a word processor, if anything. */
export function typographyProblem(text: string): Problem | undefined {
  if (!TYPOGRAPHY.test(text)) return undefined;
  if (text.includes('\u00a0')) return ODD_BLANK;
  if (text.includes('\u200b')) {
    const message = 'The line has a space of no width, which cannot be seen but is text to YAML.';
    return { code: 'ST007', message, remedy: 'Remove it, or type the line again.' };
  }
  const [what, plain] = /^[–—]/.test(text) ? ['dash', 'hyphen -'] : ['quote', 'quotes " or \''];
  return {
    code: 'ST024',
    message: `${text.charAt(0)} is a typographic ${what}, which YAML takes for part of the text.`,
    remedy: `Use the plain ${plain}. To keep it in the text, put plain quotes around it.`,
  };
}

/** The deepest that a block is indented below its key for the sake of layout alone. */
const USUAL_INDENT = 4;

/** How YAML changed the lines of a scalar, where the writer may not have meant it to. */
export function reshaping(source: string, event: ScalarEvent, text: string): Scalar['reshaped'] {
  const { valueStart, valueEnd, style } = event;
  if (style === SCALAR_STYLE.LITERAL_BLOCK) {
    const header = source.slice(source.lastIndexOf('\n', valueStart - 2) + 1, valueStart);
    const isDeep = event.indent - header.search(/\S/) > USUAL_INDENT;
    return isDeep && !/\|[+-]?\d/.test(header) ? 'unindented' : undefined;
  }
  if (valueEnd - valueStart === text.length) return undefined;
  const written = source.slice(valueStart, valueEnd).trim();
  if (!written.includes('\n') || written.includes('\\\n')) return undefined;
  const lines = (all: string): number => all.split('\n').filter((line) => line.trim()).length;
  return lines(text) < lines(written) ? 'joined' : undefined;
}
