// A generic name stands for endlessly many resources. These find a few that speak for the rest.
import { isGenericName } from '../../kinds/racf/generic-names';

/** Each try's number of characters for a `*`, and of qualifiers for a `**`. */
const SHAPES = [
  [5, 3],
  [3, 2],
  [3, 1],
  [2, 1],
  [1, 1],
  [1, 0],
  [0, 0],
] as const;

/** Variables multiply a name, so only this many of its forms are followed. */
const MOST_EXPANSIONS = 1000;

/**
 * Names that a pattern matches, the least likely to match another pattern first. They are filled
 * with `%`, which every class accepts and which no plain character of a profile matches.
 */
export function* samplesOf(pattern: string): Iterable<string> {
  if (!pattern.includes('*')) {
    yield pattern;
    return;
  }
  const given = new Set<string>();
  for (const [width, depth] of SHAPES) {
    const fill = (qualifier: string): string[] =>
      qualifier === '**'
        ? Array<string>(depth).fill('%'.repeat(width))
        : [qualifier.replaceAll('*', '%'.repeat(width))];
    const sample = pattern.split('.').flatMap(fill).join('.');
    if (!given.has(sample)) yield sample;
    given.add(sample);
  }
}

/** The pattern with each RACFVARS variable replaced by each of its values. */
export function expandVariables(
  pattern: string,
  valuesOf: (variable: string) => readonly string[],
): string[] {
  if (!pattern.includes('&')) return [pattern];
  let forms = [''];
  for (const [index, part] of pattern.split(/(&[^.*%&]{1,7})/).entries()) {
    const values = index % 2 === 0 ? [part] : valuesOf(part);
    forms = forms.flatMap((form) => values.map((value) => form + value)).slice(0, MOST_EXPANSIONS);
  }
  return forms;
}

/** Patterns for the names that both match. `openEnded` is as in `GenericRules`. */
export function overlapsOf(left: string, right: string, openEnded: boolean): string[] {
  const qualifiers = (pattern: string): string[] => {
    const runsOn = openEnded && pattern.endsWith('*') && !pattern.endsWith('**');
    return `${pattern}${runsOn ? '.**' : ''}`.split('.');
  };
  const found = meet(qualifiers(left), qualifiers(right)).map((parts) => parts.join('.'));
  return openEnded ? found.map((pattern) => pattern.replace(/\*\.\*\*$/, '*')) : found;
}

const MOST_OVERLAPS = 8;

/** Takes time in proportion to the two numbers of qualifiers multiplied. */
function meet(left: readonly string[], right: readonly string[]): string[][] {
  const known = new Map<number, string[][]>();
  const from = (i: number, j: number): string[][] => {
    const place = i * (right.length + 1) + j;
    const found = known.get(place) ?? step(i, j).slice(0, MOST_OVERLAPS);
    known.set(place, found);
    return found;
  };
  const led = (head: string | undefined, i: number, j: number): string[][] =>
    head === undefined
      ? []
      : from(i, j).map((rest) => (head === '**' && rest[0] === '**' ? rest : [head, ...rest]));
  const step = (i: number, j: number): string[][] => {
    const [ours, theirs] = [left[i], right[j]];
    if (ours === '**' && theirs === '**') return [...led('**', i + 1, j), ...led('**', i, j + 1)];
    if (ours === '**') return [...led(theirs, i, j + 1), ...from(i + 1, j)];
    if (theirs === '**') return [...led(ours, i + 1, j), ...from(i, j + 1)];
    if (ours === undefined || theirs === undefined) return ours === theirs ? [[]] : [];
    return led(meetQualifiers(ours, theirs), i + 1, j + 1);
  };
  return from(0, 0);
}

function meetQualifiers(left: string, right: string): string | undefined {
  if (left === right) return left;
  if (!isGenericName(left + right)) return undefined;
  let shared = '';
  for (let at = 0; ; at++) {
    if (left.slice(at) === '*') return shared + right.slice(at);
    if (right.slice(at) === '*') return shared + left.slice(at);
    const [ours, theirs] = [left[at], right[at]];
    if (ours === undefined || theirs === undefined) return ours === theirs ? shared : undefined;
    if (ours !== theirs && ours !== '%' && theirs !== '%') return undefined;
    shared += ours === '%' ? theirs : ours;
  }
}
