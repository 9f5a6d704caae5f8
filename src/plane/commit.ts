import { packageKind } from '../kinds/governance/package';
import { broughtContent, type Change, losesData } from '../model/change';
import type { Content } from '../model/content';
import { assertNoErrors, type Diagnostic, diagnose, type Problem } from '../model/diagnostic';
import type { Plan } from '../model/plan';
import type { View } from '../model/view';
import { unrecoverableLoss } from '../planner/data-loss';
import { Draft } from '../planner/draft';
import { place } from '../planner/findings';
import { assertPlanStillFresh, whatMoved } from '../planner/freshness';
import { checkForm, checkTransition } from '../planner/integrity';
import { checkClaims, checkStackName, checkWellFormed } from './claims';
import { appendEntry, type ControlPlane, loadContent, type Snapshot } from './control-plane';
import { findDrift } from './drift';
import { checkGate, checkLeavesPackagesAlone, checkOperation } from './packages/gate';
import type { Entry } from './journal';
import { checkLocks } from './promotion/locks';
import { isKnownSound } from './provenance';
import { checkStandards, reliesOnWaiver } from './standards';

/** What the user agrees to beyond an ordinary change. */
export interface Consent {
  /** Content that no stack declares may be discarded. The journal still keeps it. */
  readonly allowDataLoss?: boolean;
  /** Resources that exist and have no owner may be taken over. */
  readonly adopt?: boolean;
}

export interface CommitOptions extends Consent {
  readonly user: string;
  readonly message?: string;
  readonly gitCommit?: string;
  /** Names a series of commits, such as one `pulumi up`, that make one version together. */
  readonly run?: string;
  readonly warrant?: Warrant;
  readonly guard?: Guard;
}

/**
 * A server's say in a commit, on the very state that it will be made on. It refuses a plan that
 * the user may not make, or gives the system as that user sees it.
 */
export type Guard = (snapshot: Snapshot, plan: Plan) => Promise<View>;

/** A package's authority for a commit, which takes the place of the gate. */
export interface Warrant {
  readonly package: string;
  /**
   * Judges the commit against the very state that it will be made on, and refuses it or gives the
   * change that the package itself undergoes in the same entry.
   */
  readonly grant: (snapshot: Snapshot, seen: View) => Promise<Change>;
  /** Content of the plan's pool to store now, for a later commit. */
  readonly keeps?: readonly Content[];
}

/** What the plan needs consent for and does not have. */
export function missingConsent(plan: Plan, consent: Consent): Diagnostic[] {
  const adoptable = new Set(plan.adoptable);
  const mayAdopt = (id: string): boolean => consent.adopt === true || adoptable.has(id);
  const existing = plan.changes.filter(({ before }) => before !== null);
  return existing.flatMap((change) => [
    ...(change.action === 'adopt' && !mayAdopt(change.id)
      ? [diagnose(NEEDS_ADOPT, change.id)]
      : []),
    ...(losesData(change) && !consent.allowDataLoss ? [diagnose(LOSES_DATA, change.id)] : []),
    ...(consent.allowDataLoss ? [] : checkRecoverable(change)),
  ]);
}

function checkRecoverable(change: Change): Diagnostic[] {
  const loss = unrecoverableLoss(change);
  if (loss === undefined) return [];
  const message = `On z/OS the change discards ${loss}, which no rollback brings back.`;
  const remedy = 'Unload what must be kept, then consent with --allow-data-loss.';
  return [diagnose({ code: 'PL021', message, remedy }, change.id)];
}

const NEEDS_ADOPT: Problem = {
  code: 'PL002',
  message: 'Conflict: it already exists, and no stack owns it.',
  remedy: 'Take it over with --adopt, or declare another name.',
};

const LOSES_DATA: Problem = {
  code: 'PL021',
  message: 'The change discards content that no stack declares.',
  remedy:
    'Copy it into the stack or elsewhere, or consent with --allow-data-loss; the journal keeps a copy.',
};

/**
 * The one way in which the system changes: all of the plan or none of it. It checks the plan
 * afresh, unless this process made it on the very state that it is committed on. Gives no entry
 * when there was nothing to record.
 */
export async function commit(
  plane: ControlPlane,
  plan: Plan,
  options: CommitOptions,
): Promise<Entry | undefined> {
  assertNoErrors(plan.diagnostics);
  assertNoErrors(checkLeavesPackagesAlone(plan));
  if (!options.warrant) assertNoErrors(checkOperation(plan));
  // A lost race means that another writer won it, so the writers as a whole always make progress.
  for (;;) {
    const outcome = await plane.withSnapshot((snapshot) => attempt(snapshot, plan, options));
    if (outcome !== 'lost the race') return outcome;
  }
}

async function attempt(
  snapshot: Snapshot,
  plan: Plan,
  options: CommitOptions,
): Promise<Entry | undefined | 'lost the race'> {
  const { existing, store, head } = snapshot;
  const { stack, operation } = plan;
  const { warrant, guard } = options;
  const isProven = !guard && !warrant && isKnownSound(snapshot, plan);
  assertNoErrors(isProven ? checkStackName(plan) : checkWellFormed(plan));
  const seen = (await guard?.(snapshot, plan)) ?? existing;
  const record = await warrant?.grant(snapshot, seen);
  if (!isProven) assertFreshAsSeen(plan, existing, seen);
  const confirms = confirmedBy(plan, existing, seen);
  const changes = record ? [...plan.changes, record] : plan.changes;
  if (changes.length === 0 && !(await acceptsDrift(snapshot, { stack, confirms })))
    return undefined;
  if (!isProven) assertNoErrors(await checkClaims(snapshot, plan));
  if (!warrant) assertNoErrors(await checkGate(snapshot, plan));
  // A package acts for its creator, whoever executes it.
  const creator = record?.after ? [packageKind.typed(record.after).attributes.creator] : [];
  assertNoErrors(checkLocks(plan, existing, [options.user, ...creator]));
  assertNoErrors(missingConsent(plan, options));
  const malformed = record?.after ? checkForm(record.after) : [];
  assertNoErrors(malformed.map((finding) => place(finding, undefined)));
  if (!isProven) {
    const after = Draft.of(existing, changes);
    const findings = checkTransition({ stack, before: existing, after, changes });
    assertNoErrors(findings.map((finding) => place(finding, undefined)));
  }
  // A waiver may have ended since the plan was made.
  if (!isProven || reliesOnWaiver(plan)) assertNoErrors(await checkStandards(snapshot, plan));

  const blobs = await newContent(snapshot, plan, [
    ...broughtContent(changes),
    ...(warrant?.keeps ?? []),
  ]);
  const last =
    stack === null ? undefined : await store.lastEntry({ stack, through: head.sequence });
  const { user, message = plan.message, gitCommit, run } = options;
  const continues = run !== undefined && run === last?.run;
  const version = stack === null ? undefined : (last?.version ?? 0) + (continues ? 0 : 1);
  const details = {
    stack,
    version,
    confirms,
    run,
    operation,
    user,
    message,
    gitCommit,
    package: warrant?.package,
  };
  return (await appendEntry(snapshot, details, changes, blobs)) ?? 'lost the race';
}

/** A plan was made either on the whole system or on the part that its user sees. */
export function assertFreshAsSeen(plan: Plan, existing: View, seen: View): void {
  if (seen !== existing && whatMoved(plan, existing).length === 0) return;
  assertPlanStillFresh(plan, seen);
}

/** A user who sees only part of a stack speaks for that part, and accepts no drift in the rest. */
function confirmedBy(plan: Plan, existing: View, seen: View): Plan['confirms'] {
  const { stack, confirms, changes } = plan;
  if (stack === null || seen === existing) return confirms;
  if (confirms) return confirms.filter((id) => seen.get(id) ?? !existing.get(id));
  const visible = seen.ownedBy(stack);
  if (visible.length === existing.ownedBy(stack).length) return undefined;
  const changed = new Set(changes.map(({ id }) => id));
  return visible.map(({ id }) => id).filter((id) => !changed.has(id));
}

/** A stack that was edited to match its drift changes nothing, but needs a version to say so. */
async function acceptsDrift(
  snapshot: Snapshot,
  { stack, confirms }: Pick<Plan, 'stack' | 'confirms'>,
): Promise<boolean> {
  if (stack === null || confirms?.length === 0) return false;
  const drift = await findDrift(snapshot, stack);
  return drift.some(
    ({ change }) => change.before !== null && (confirms?.includes(change.id) ?? true),
  );
}

async function newContent(
  { store }: Snapshot,
  { content: pool }: Plan,
  brought: readonly Content[],
): Promise<Map<string, Uint8Array>> {
  await loadContent(store, pool, brought);
  const hashes = new Set(brought.map(({ hash }) => hash));
  return new Map([...pool.blobs].filter(([hash]) => hashes.has(hash)));
}
