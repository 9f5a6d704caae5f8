// The command beside a process that only parses the same YAML.
import { count, type Figure, megabytes, timeRatio } from '../figure';
import { type Cost, sustained } from '../measure';
import type { Workbench } from '../workbench';

const LARGE = 100_000;
const SMALL = 200;

function planBesideFloor(
  bench: Workbench,
  resources: number,
  repetitions: number,
  floorRuns: number,
): Record<'floor' | 'plan', Cost> {
  return bench.compare(repetitions, {
    floor: () => sustained(floorRuns, () => bench.floor(resources)),
    plan: () => bench.noChangePlan(resources),
  });
}

export function largePlan(bench: Workbench): Figure[] {
  const resources = bench.scaled(LARGE);
  const { floor, plan } = planBesideFloor(bench, resources, 9, 3);
  const work = `No-change plan, ${count(resources)} resources`;
  return [
    timeRatio(`${work}, against the floor`, plan, floor, 3),
    {
      work: `${work}, peak memory`,
      basis: '',
      value: megabytes(plan),
      unit: ' MB',
      target: ['under', 800],
    },
  ];
}

export function firstApply(bench: Workbench): Figure[] {
  const resources = bench.scaled(LARGE);
  const { floor, apply } = bench.compare(9, {
    floor: () => sustained(6, () => bench.floor(resources)),
    apply: () => bench.firstApply(resources),
  });
  const work = `First apply, ${count(resources)} resources, against the floor`;
  return [timeRatio(work, apply, floor, 6)];
}

export function smallPlan(bench: Workbench): Figure[] {
  const { floor, plan } = planBesideFloor(bench, SMALL, 21, 1);
  return [timeRatio(`No-change plan, ${SMALL} resources, against the floor`, plan, floor, 4)];
}
