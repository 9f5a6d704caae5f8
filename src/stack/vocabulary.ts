const SLOTS = 4096;
const LONGEST_WORD = 16;

/**
 * Cuts text out of a source, and gives the same string again for a short text that it met lately.
 * A stack says a few hundred keys and values over and over: held once, they take no further memory,
 * and are not hashed again each time that they are looked up.
 */
export class Vocabulary {
  private readonly words = new Array<string>(SLOTS).fill('');

  constructor(private readonly source: string) {}

  slice(start: number, end: number): string {
    const { source, words } = this;
    const length = end - start;
    if (length > LONGEST_WORD || length === 0) return source.slice(start, end);
    // Three characters tell most words apart, and the rest are only cut out again.
    const ends = source.charCodeAt(start) * 31 + source.charCodeAt(end - 1);
    const slot = ((ends * 31 + source.charCodeAt(start + (length >> 1))) * 31 + length) % SLOTS;
    const known = words[slot] ?? '';
    if (known.length === length && isAt(source, start, known)) return known;
    return (words[slot] = source.slice(start, end));
  }
}

/** As `startsWith`, which takes longer to call than a word takes to compare. */
function isAt(source: string, start: number, word: string): boolean {
  for (let at = 0; at < word.length; at++) {
    if (word.charCodeAt(at) !== source.charCodeAt(start + at)) return false;
  }
  return true;
}
