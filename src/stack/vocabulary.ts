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
    if (end - start > LONGEST_WORD) return source.slice(start, end);
    let slot = 0;
    for (let at = start; at < end; at++) slot = (slot * 31 + source.charCodeAt(at)) % SLOTS;
    const known = words[slot] ?? '';
    if (known.length === end - start && isAt(source, start, known)) return known;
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
