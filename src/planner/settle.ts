import type { Change } from '../model/change';
import type { ContentPool } from '../model/content';
import { type Cargo, carryContent } from './carry';
import type { Desired } from './desired';
import { diffViews } from './differ';
import type { Draft } from './draft';
import type { Finding } from './findings';
import { Inspection, standingWarnings } from './integrity';
import { type Traced, traceChanges } from './order';

export interface Settled extends Pick<Traced, 'outside'> {
  readonly changes: readonly Change[];
  readonly findings: readonly Finding[];
}

/** Finishes a proposal: carries its content, and gives the ordered changes and all their problems. */
export function settle(
  desired: Desired,
  draft: Draft,
  cargo: readonly Cargo[],
  pool: ContentPool,
): Settled {
  const { stack, broken, reclaimed } = desired;
  const { existing } = draft;
  const { carried, findings: leftOut } = carryContent(draft, cargo, pool);
  const differences = diffViews(existing, draft, draft.touched(), { carried, reclaimed });
  const inspection = new Inspection({ stack, before: existing, after: draft });
  const { changes, outside } = traceChanges(differences, draft, (change, unmet) =>
    inspection.visit(change, unmet),
  );
  const findings = [...leftOut, ...inspection.conclude()];
  // A warning stands as long as its cause does, not only in the plan that brings it.
  for (const resource of desired.resources.values()) {
    if (resource.owner === null || draft.touches(resource.id)) continue;
    for (const finding of standingWarnings(resource, draft)) findings.push(finding);
  }
  const isExpected = ({ missing = '', problem }: Finding): boolean =>
    problem.severity === 'warning' && desired.assumed?.has(missing) === true;
  return {
    changes,
    outside,
    findings: withoutEchoes(findings, broken).filter((found) => !isExpected(found)),
  };
}

/**
 * Drops the dangling references that only echo a refused declaration. The keys of a refused one
 * are unknown, so a target is taken to mean it when both end in the same name.
 */
function withoutEchoes(findings: Finding[], broken: ReadonlySet<string> = new Set()): Finding[] {
  const lastName = (target: string): string | undefined => target.split(/[:/]/).at(-1);
  const refused = new Set([...broken].map(lastName));
  return findings.filter(({ missing }) => missing === undefined || !refused.has(lastName(missing)));
}
