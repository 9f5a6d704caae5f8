import { type Diagnostic, isError } from '../model/diagnostic';
import type { Plan } from '../model/plan';
import { assess } from '../plane/assess';
import type { Consent } from '../plane/commit';
import { readContentChanges } from '../plane/content-changes';
import type { ControlPlane, Snapshot } from '../plane/control-plane';
import { checkGate } from '../plane/packages/gate';
import { rejudge } from '../plane/standards';
import { StalePlanError } from '../planner/freshness';
import { describePlan, type PlanReport } from '../report/describe';
import { gitCommitOf } from './author';
import type { Connection } from './connection';
import { describeEntry, type EntryReport } from './history';

export type Planner = (snapshot: Snapshot) => Plan | Promise<Plan>;

/** A plan beside its description. */
export interface Proposal {
  readonly plan: Plan;
  readonly report: PlanReport;
  /** What stands in the way of committing it outside a package. */
  readonly gate: readonly Diagnostic[];
}

interface ProposalOptions {
  /** A package answers for the plan, so it does not pass the gate. */
  readonly warranted?: boolean;
  /** The report is only for text; see `describePlan`. */
  readonly brief?: boolean;
  /** Nobody will be asked, so the commit follows at once unless the plan is refused. */
  readonly imminent?: boolean;
}

export function propose(
  plane: ControlPlane,
  planner: Planner,
  { warranted, brief, imminent }: ProposalOptions = {},
): Promise<Proposal> {
  return plane.withSnapshot(async (snapshot) => {
    const made = await planner(snapshot);
    // A plan that knows its source was made and judged just now. Any other may be a saved one.
    const planned = made.sourceOf ? made : await rejudge(snapshot, made);
    // What is left of a refused stack would read as a plan to delete the rest.
    const plan = planned.diagnostics.some(isError) ? { ...planned, changes: [] } : planned;
    const texts = await readContentChanges(
      snapshot.store,
      plan.changes,
      snapshot.existing,
      plan.content,
    );
    // The gate refuses a commit and not a plan, which can still become a package.
    const gate = warranted ? [] : await checkGate(snapshot, plan);
    const notices = gate.map((found): Diagnostic => ({ ...found, severity: 'warning' }));
    const diagnostics = [...plan.diagnostics, ...notices];
    const assessment = await assess(snapshot, plan);
    if (imminent && !gate.some(isError)) snapshot.store.anticipate?.(snapshot.head, plan.changes);
    const report = describePlan({ ...plan, diagnostics }, texts, assessment, brief);
    return { plan, report, gate };
  });
}

export interface ApplyOptions extends Consent {
  /** Why, for the journal. */
  readonly message?: string;
  /**
   * Who, for the journal. It defaults to `IRONPLAN_USER`, then to the operating system's user.
   * Through a server it is the authenticated user, and any other is refused.
   */
  readonly user?: string;
}

/** Commits a plan, naming the git commit around `folder`. Gives null if nothing was recorded. */
export async function applyPlan(
  plane: Connection,
  plan: Plan,
  options: ApplyOptions,
  folder = '.',
): Promise<EntryReport | null> {
  const user = options.user ?? plane.user;
  const entry = await plane.acts.commit(plan, { ...options, user, gitCommit: gitCommitOf(folder) });
  return entry ? describeEntry(entry) : null;
}

const MOST_ATTEMPTS = 100;

/** Runs work that plans and commits again when another writer makes its plan stale. */
export async function retryingWhenStale<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof StalePlanError) || attempt === MOST_ATTEMPTS) throw error;
    }
  }
}
