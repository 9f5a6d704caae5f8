// The parser gives all the events of a text at once, and they take twenty times its size. So a large
// file is parsed in parts, each cut before a key and led by the lines that the key lies under. The
// parser itself vouches for each cut, on both sides of it.
import { type Event, EVENT_ID } from 'js-yaml';
import { tryParse } from './yaml-traps';

const PART_LENGTH = 50_000;

/** Every part repeats its headings, so long ones would multiply the work. */
const LONGEST_HEADING = 256;

const KEY_LINE = /^( *)[A-Za-z0-9][\w.$@#*%-]*:(?= |$)/gm;
const HEADING = /^ *[^\s?-].*:( +#.*)?$/;

/** The text is not YAML, or a cut was not what it seemed. Parsing it whole will tell. */
export class CannotPart extends Error {}

interface Cut {
  /** Where the key's line starts, where the key does, and where its colon ends. */
  readonly line: number;
  readonly key: number;
  readonly end: number;
  /** The lines that open the mappings around the key's own, outermost first. */
  readonly headings: readonly string[];
}

/** Together, the parts are the events of the whole text. Throws `CannotPart`, even after some. */
export function* eventsInParts(text: string, partLength = PART_LENGTH): Generator<Event[], void> {
  for (let from: Cut | undefined; ;) {
    const start = from?.line ?? 0;
    const lead = from?.headings.map((heading) => `${heading}\n`).join('') ?? '';
    const to = findCut(text, start, partLength, from?.headings ?? []);
    const events = tryParse(lead + text.slice(start, to?.end));
    if (!Array.isArray(events)) throw new CannotPart();
    if (from) for (const event of events) move(event, start - lead.length);
    yield events.slice(from && indexAfter(from, events), to && indexBefore(to, events));
    if (to === undefined) return;
    from = to;
  }
}

function findCut(
  text: string,
  start: number,
  length: number,
  lead: readonly string[],
): Cut | undefined {
  // Each try reads the part so far, so doubling keeps the whole search linear.
  for (KEY_LINE.lastIndex = start + length; ;) {
    const match = KEY_LINE.exec(text);
    if (match === null) return undefined;
    const { 0: written, 1: indent = '', index: line } = match;
    const headings = headingsOver(indent.length, [...lead, ...text.slice(start, line).split('\n')]);
    if (headings) return { line, key: line + indent.length, end: line + written.length, headings };
    KEY_LINE.lastIndex = 2 * line - start;
  }
}

/** Nothing where a line so indented lies in anything but mappings, such as a list or a block of text. */
function headingsOver(indent: number, lines: readonly string[]): string[] | undefined {
  const headings: string[] = [];
  for (let at = lines.length - 1, inner = indent; at >= 0 && inner > 0; at--) {
    const line = lines[at] ?? '';
    const own = line.search(/\S/);
    if (own < 0 || own >= inner || line[own] === '#') continue;
    if (line.length > LONGEST_HEADING || !HEADING.test(line)) return undefined;
    headings.unshift(line);
    inner = own;
  }
  return headings;
}

/** Where a part's own events start: at its first key, after those of its headings. */
function indexAfter({ key, headings }: Cut, events: readonly Event[]): number {
  const first = 2 + 2 * headings.length;
  const opens = events
    .slice(1, first)
    .every(({ type }, index) => type === (index % 2 === 0 ? EVENT_ID.MAPPING : EVENT_ID.SCALAR));
  if (!opens || !isScalarAt(events[first], key)) throw new CannotPart();
  return first;
}

/** Where they end: at the next part's first key, which is followed by no value and by ends alone. */
function indexBefore({ key, headings }: Cut, events: readonly Event[]): number {
  const ends = events.length - headings.length - 2;
  const closes = events.slice(ends).every(({ type }) => type === EVENT_ID.POP);
  if (!closes || !isScalarAt(events[ends - 1], -1) || !isScalarAt(events[ends - 2], key))
    throw new CannotPart();
  return ends - 2;
}

function isScalarAt(event: Event | undefined, offset: number): boolean {
  return event?.type === EVENT_ID.SCALAR && event.valueStart === offset;
}

/** Makes an event's offsets those of the whole text. A negative one stands for none. */
function move(event: Event, by: number): void {
  if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return;
  if (event.anchorStart >= 0) {
    event.anchorStart += by;
    event.anchorEnd += by;
  }
  if (event.type === EVENT_ID.ALIAS) return;
  if (event.tagStart >= 0) {
    event.tagStart += by;
    event.tagEnd += by;
  }
  if (event.type !== EVENT_ID.SCALAR) event.start += by;
  else if (event.valueStart >= 0) {
    event.valueStart += by;
    event.valueEnd += by;
  }
}
