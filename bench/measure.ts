import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** What one process cost, from its start to its end. */
export interface Cost {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakBytes: number;
}

const projectRoot = path.resolve(__dirname, '..');
export const COMMAND = path.join(projectRoot, 'bin/ironplan.js');

/** Without the caller's own system, credentials or Node flags. */
export const environment: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(IRONPLAN_|NODE_OPTIONS$)/.test(name)),
  ),
  IRONPLAN_USER: 'BENCH',
};

const SHOWN_OF_FAILURE = 2000;

/**
 * Runs a Node script in `folder`. Throws unless it succeeds, warns of nothing and prints `proof`,
 * so that a run which skipped its work is never taken for a fast one.
 */
export function measure(folder: string, args: readonly string[], proof: string): Cost {
  // Output goes to a file, so that this process does no work while the other is timed.
  const outputFile = path.join(folder, 'output.txt');
  const descriptor = openSync(outputFile, 'w');
  const start = performance.now();
  const { status, signal, stderr, output } = spawnSync(
    process.execPath,
    ['--require', path.join(__dirname, 'child/usage.cjs'), ...args],
    {
      cwd: folder,
      env: environment,
      stdio: ['ignore', descriptor, 'pipe', 'pipe'],
      encoding: 'utf8',
    },
  );
  const seconds = (performance.now() - start) / 1000;
  closeSync(descriptor);
  const printed = readFileSync(outputFile);
  const isProven = printed.includes(proof) || stderr.includes(proof);
  if (status !== 0 || !isProven || / warning [A-Z]{2}\d{3}|^warning /m.test(stderr)) {
    const tail = printed.subarray(-SHOWN_OF_FAILURE).toString();
    throw new Error(
      `${args.join(' ')} was to print "${proof}" and no warning. It ended with ${status ?? signal ?? 'no status'}:\n${tail}${stderr.slice(0, SHOWN_OF_FAILURE)}`,
    );
  }
  return { seconds, ...(JSON.parse(output[3] ?? '') as Omit<Cost, 'seconds'>) };
}

/**
 * The mean cost of a short trial that is run `times` over. A shared machine has slow spells of a
 * second or two: a long trial always meets some, but the median of a short one has all or none.
 */
export function sustained(times: number, trial: () => Cost): Cost {
  const costs = Array.from({ length: times }, trial);
  return combined(costs, (values) => values.reduce((sum, value) => sum + value) / times);
}

function combined(costs: readonly Cost[], combine: (values: number[]) => number): Cost {
  return {
    seconds: combine(costs.map(({ seconds }) => seconds)),
    cpuSeconds: combine(costs.map(({ cpuSeconds }) => cpuSeconds)),
    peakBytes: combine(costs.map(({ peakBytes }) => peakBytes)),
  };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The median cost of each trial. They take turns, so a slow spell of the machine falls on all. */
export function interleaved<Name extends string>(
  repetitions: number,
  trials: Readonly<Record<Name, () => Cost>>,
): Record<Name, Cost> {
  const runs = Object.entries<() => Cost>(trials).map(([name, trial]) => ({
    name,
    trial,
    costs: [] as Cost[],
  }));
  for (let round = 0; round < repetitions; round++)
    for (const { trial, costs } of runs) costs.push(trial());
  return Object.fromEntries(
    runs.map(({ name, costs }) => [name, combined(costs, median)]),
  ) as Record<Name, Cost>;
}
