/** Leaves room for entries that are later put between two others. */
const STEP = 100;

/** Below this, halving a gap again would soon run out of digits. */
const NARROWEST_GAP = 0.001;

/** The indexes of a longest run of positions, not necessarily adjacent, that already rises. */
export function longestRisingRun(positions: readonly (number | undefined)[]): Set<number> {
  const tails: number[] = [];
  const tailIndexes: number[] = [];
  const predecessors = new Map<number, number | undefined>();
  for (const [index, position] of positions.entries()) {
    if (position === undefined) continue;
    const length = countBelow(tails, position);
    predecessors.set(index, tailIndexes[length - 1]);
    tails[length] = position;
    tailIndexes[length] = index;
  }
  const run = new Set<number>();
  for (let index = tailIndexes.at(-1); index !== undefined; index = predecessors.get(index)) {
    run.add(index);
  }
  return run;
}

/** Whether every entry has a position and is in its place, so that there is nothing to settle. */
export function isRising(positions: readonly (number | undefined)[]): boolean {
  return positions.every((position, index) => (position ?? 0) > (positions[index - 1] ?? 0));
}

function countBelow(rising: readonly number[], limit: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((rising[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** `count` positions evenly spread strictly between two others, whole numbers where they fit. */
function spread(count: number, low: number, high: number): number[] {
  const gap = (high - low) / (count + 1);
  return Array.from({ length: count }, (_, index) => {
    const position = low + gap * (index + 1);
    return gap >= 1 ? Math.round(position) : position;
  });
}

/** Hands out positions in one list without moving any entry that it is not asked about. */
export class PositionAllocator {
  private sorted: readonly number[] | undefined;
  private end: number;

  constructor(private readonly positions: readonly number[]) {
    this.end = positions.reduce((highest, position) => Math.max(highest, position), 0);
  }

  /** Sorted on first use, which adding at the end never comes to. */
  private get taken(): readonly number[] {
    return (this.sorted ??= [...new Set(this.positions)].sort((left, right) => left - right));
  }

  /**
   * Rising positions for entries in their desired order, given the position that each has now, if
   * any. As many as possible stay. The others go directly before the next entry that stays. After
   * the last that stays, moved entries follow it directly and new ones go to the end of the list.
   */
  settle(existing: readonly (number | undefined)[]): number[] {
    if (existing.every((position) => position === undefined))
      return existing.map(() => this.append());
    const staying = longestRisingRun(existing);
    const settled: number[] = [];
    for (const [index, position] of existing.entries()) {
      if (position === undefined || !staying.has(index)) continue;
      const below = this.taken[countBelow(this.taken, position) - 1] ?? 0;
      for (const between of spread(index - settled.length, below, position)) settled.push(between);
      settled.push(position);
    }
    const last = settled.at(-1) ?? 0;
    const above = this.taken[countBelow(this.taken, last) + 1];
    const moved = existing.findLastIndex((position) => position !== undefined) + 1 - settled.length;
    const following = above === undefined ? [] : spread(moved, last, above);
    const kept = [...settled, ...following];
    const cramped = kept.some(
      (position, index) => !staying.has(index) && position - (kept[index - 1] ?? 0) < NARROWEST_GAP,
    );
    return existing.map((_, index) => (cramped ? undefined : kept[index]) ?? this.append());
  }

  private append(): number {
    return (this.end = (Math.floor(this.end / STEP) + 1) * STEP);
  }
}
