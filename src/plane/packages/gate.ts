import { policiesFor } from '../../analysis/approval/coverage';
import { packageKind } from '../../kinds/governance/package';
import { changesOfKind } from '../../model/change';
import { type Diagnostic, diagnose } from '../../model/diagnostic';
import type { Plan } from '../../model/plan';
import type { Snapshot } from '../control-plane';
import { collisionText, findCollisions } from './collisions';

const NOT_A_PLANS = {
  code: 'GV011',
  message: 'A package is changed only by the package commands.',
  remedy: 'See ironplan package --help.',
};

/** Otherwise a plan could write its own approval. */
export function checkLeavesPackagesAlone({ changes }: Plan): Diagnostic[] {
  return changesOfKind(changes, packageKind).map(({ id }) => diagnose(NOT_A_PLANS, id));
}

/** Otherwise a plan could pass for a vote in the journal. */
export function checkOperation({ operation }: Plan): Diagnostic[] {
  return /^package\b/i.test(operation) ? [diagnose(NOT_A_PLANS)] : [];
}

/** What stands in the way of committing a plan outside any package. */
export async function checkGate(snapshot: Snapshot, plan: Plan): Promise<Diagnostic[]> {
  const policies = policiesFor(plan, snapshot.existing).map(({ name }) => name);
  const needsPackage = {
    code: 'GV012',
    message: `The change is under ${policies.length > 1 ? 'policies' : 'policy'} ${policies.join(', ')}, so only an approved package can make it.`,
    remedy:
      'Freeze it with ironplan package create, from its stack or from a plan saved with --out.',
  };
  const collisions = await findCollisions(snapshot, plan.changes);
  return [
    ...(policies.length > 0 ? [diagnose(needsPackage)] : []),
    ...collisions.map((collision) =>
      diagnose({
        code: 'GV013',
        severity: collision.mode === 'warn' ? 'warning' : 'error',
        message: collisionText(collision),
        remedy: 'Execute or delete that package first; otherwise it goes stale.',
      }),
    ),
  ];
}
