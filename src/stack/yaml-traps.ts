import { type Event, parseEvents, YAMLException } from 'js-yaml';
import { type Diagnostic, diagnose, IronplanError, type Problem } from '../model/diagnostic';
import type { TextFile } from './user-file';

export const MAX_DEPTH = 64;
const MOST_SYNTAX_ERRORS = 20;

/** Text that is natural on a mainframe and means something else to YAML. */
interface Trap {
  /** Its first group is the offending text. */
  readonly pattern: RegExp;
  readonly problem: (text: string) => Problem;
  /** Harmless text of the same length, so that parsing can go on to the next error. */
  readonly defuse: (text: string) => string;
}

const SPECIAL_STARTS: Readonly<Record<string, string>> = {
  '*': 'an alias',
  '&': 'an anchor',
  '@': 'a reserved character',
  '%': 'a directive',
  '#': 'a comment',
  '`': 'a reserved character',
};

export function needsQuotes(name: string): Problem {
  const start = name.charAt(0);
  return {
    code: 'ST005',
    message: `YAML reads the ${start} that starts ${name} as ${SPECIAL_STARTS[start] ?? 'syntax'}, not as part of a name.`,
    remedy: `Put it in quotes: "${name}".`,
  };
}

/** The text at an offset as a message may repeat it, which a password may not be. */
export function quotable(file: TextFile, offset: number, text: string): string {
  const line = file.text.slice(file.text.lastIndexOf('\n', offset) + 1, offset);
  return /(password|phrase)"? *:/i.test(line) ? `${text.charAt(0)}...` : text;
}

export const ODD_BLANK: Problem = {
  code: 'ST007',
  message: 'The line has a no-break space, which looks like a blank but is text to YAML.',
  remedy: 'Replace each with a plain blank.',
};

const TOO_DEEP: Problem = {
  code: 'ST008',
  message: `Lists and mappings nest deeper than the limit of ${MAX_DEPTH} levels.`,
  remedy: 'Check the brackets and the indentation: no stack needs this depth.',
};

const TRAPS: readonly Trap[] = [
  {
    pattern: /^(`{3}|[<=>]{7})/dg,
    problem: (text) => ({
      code: 'ST004',
      message: `This line is not YAML: it is left from ${text === '```' ? 'Markdown' : 'a merge conflict'}.`,
      remedy: 'Remove it, with any lines that do not belong.',
    }),
    defuse: (text) => '#'.repeat(text.length),
  },
  {
    pattern: /(?:^|[\s[{,])([^\s"'[\]{},]{0,255}(?:\$\{[\w.-]*\}[^\s"'[\]{},$]{0,255})+)/dg,
    problem: (text) => ({
      code: 'ST006',
      message: `YAML takes the braces of ${text} for its own inside { } or [ ].`,
      remedy: `Put it in quotes, as "${text.replace(/:$/, '')}", or write the mapping one key to a line.`,
    }),
    defuse: (text) => text.replace(/[{}]/g, '_'),
  },
  {
    pattern: /(?:^|[\s[{,])([*&@%`][^\s,\]}:]*|#[#@$A-Z0-9][^\s,\]}:]*)/dg,
    problem: needsQuotes,
    defuse: (text) => `_${text.slice(1)}`,
  },
  {
    pattern: /^ *(\t+)/dg,
    problem: () => ({
      code: 'ST007',
      message: 'The line is indented with a tab, which YAML does not allow.',
      remedy: 'Indent with blanks.',
    }),
    defuse: (text) => ' '.repeat(text.length),
  },
  {
    pattern: /(\u00a0[\u00a0 ]*)/dg,
    problem: () => ODD_BLANK,
    defuse: (text) => ' '.repeat(text.length),
  },
  {
    pattern: /^[^:]*: +[^\s"'[{][^:]*(:)(?: |$)/dg,
    problem: () => ({
      code: 'ST005',
      message: 'YAML reads this colon as the end of a second key on the line.',
      remedy: 'Put the value in quotes, or give each key a line of its own.',
    }),
    defuse: () => '_',
  },
];

export function tryParse(text: string): Event[] | YAMLException {
  try {
    return parseEvents(text, { maxDepth: MAX_DEPTH });
  } catch (error) {
    if (error instanceof YAMLException) return error;
    throw error;
  }
}

interface Sprung {
  readonly offset: number;
  readonly problem: Problem;
  readonly text: string;
  readonly outcome: Event[] | YAMLException;
}

const LINES_SEARCHED = 3;

/** The trap, at or just before a syntax error, without which the parser gets further. */
function findTrap(file: TextFile, text: string, position: number): Sprung | undefined {
  let end = text.indexOf('\n', position);
  if (end < 0) end = text.length;
  for (let searched = 0; searched < LINES_SEARCHED && end > 0; searched++) {
    const start = text.lastIndexOf('\n', end - 1) + 1;
    for (const { pattern, problem, defuse } of TRAPS) {
      const matches = [...text.slice(start, end).matchAll(pattern)].slice(0, MOST_SYNTAX_ERRORS);
      for (const { 1: found = '', indices } of matches) {
        const offset = start + (indices?.[1]?.[0] ?? 0);
        const mended = text.slice(0, offset) + defuse(found) + text.slice(offset + found.length);
        const outcome = tryParse(mended);
        if (Array.isArray(outcome) || (outcome.mark?.position ?? 0) > position) {
          return { offset, problem: problem(quotable(file, offset, found)), text: mended, outcome };
        }
      }
    }
    end = start - 1;
  }
  return undefined;
}

/** Parses a file, or refuses it with every syntax error that can be told apart. */
export function parseOrExplain(file: TextFile): Event[] {
  const diagnostics: Diagnostic[] = [];
  let { text } = file;
  let outcome = tryParse(text);
  while (!Array.isArray(outcome) && diagnostics.length < MOST_SYNTAX_ERRORS) {
    const position = outcome.mark?.position ?? 0;
    if (outcome.reason.includes('maxDepth'))
      throw new IronplanError([
        ...diagnostics,
        diagnose(TOO_DEEP, undefined, file.placeAt(position)),
      ]);
    const trap = findTrap(file, text, position);
    // How wide a tab was meant to be is unknown, so an error that follows may be the mending's own.
    if (trap === undefined && diagnostics.at(-1)?.code === 'ST007') break;
    const problem = trap?.problem ?? {
      code: 'ST004',
      message: `This is not valid YAML: ${outcome.reason}.`,
      remedy:
        'Check the indentation, brackets and quotes here and in the lines just above. A | block whose first line starts with blanks needs |2.',
    };
    diagnostics.push(diagnose(problem, undefined, file.placeAt(trap?.offset ?? position)));
    if (trap === undefined) break;
    ({ text, outcome } = trap);
  }
  if (diagnostics.length > 0 || !Array.isArray(outcome)) throw new IronplanError(diagnostics);
  return outcome;
}
