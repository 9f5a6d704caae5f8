import { declaredId, kindOf } from '../kinds/registry';
import { standInFor } from '../kinds/stand-ins';
import { ContentPool, type Records } from '../model/content';
import type { Declaration } from '../model/declaration';
import {
  assertNoErrors,
  type Diagnostic,
  diagnose,
  IronplanError,
  isError,
} from '../model/diagnostic';
import type { Plan } from '../model/plan';
import { type Edits, nameOfId, released, type Resource } from '../model/resource';
import type { View } from '../model/view';
import { loadContent } from '../plane/control-plane';
import { planOutsideChanges } from '../plane/planning';
import type { Store } from '../plane/store/store';
import { diffViews, withObserved } from '../planner/differ';
import { Draft } from '../planner/draft';
import { changesForEdits } from '../planner/edits';
import { type Finding, place } from '../planner/findings';
import { checkForm, checkTransition } from '../planner/integrity';
import { orderChanges } from '../planner/order';
import { generatedBy, resolveTarget, targetsOf } from '../planner/relations';

type Written = Pick<Declaration, 'kind' | 'name' | 'attributes'>;

/**
 * The system as a running deck sees it. Each statement is held to the same rules as a plan, and
 * takes effect whole or not at all. What they come to in the end is one plan.
 */
export class Workspace {
  readonly content = new ContentPool();
  /** The target that each stand-in was made for, by the stand-in's id. */
  readonly standIns = new Map<string, string>();
  private readonly draft: Draft;

  constructor(
    existing: View,
    /** Where stored content is read from. A scratch system has none. */
    private readonly store?: Store,
    /** Under import, what a deck uses and does not define gets a stand-in instead of an error. */
    readonly importing = false,
  ) {
    this.draft = new Draft(existing);
  }

  get view(): View {
    return this.draft;
  }

  /** The resource unless it is only a stand-in: what "already defined" must ask. */
  defined(id: string): Resource | undefined {
    return this.standIns.has(id) ? undefined : this.draft.get(id);
  }

  /** What a statement uses, by id or key. Under import, a missing one gets a stand-in. */
  need(target: string, standInAttributes?: Written['attributes']): Resource | undefined {
    const [found] = resolveTarget(this.draft, target);
    const standIn = !found && this.importing && standInFor(target, standInAttributes);
    if (!standIn) return found;
    this.define(standIn);
    this.standIns.set(declaredId(standIn), target);
    return this.draft.get(declaredId(standIn));
  }

  /** The resource that a declaration makes, with the content that it has now. Stores nothing. */
  build(written: Written): Resource {
    const id = declaredId(written);
    const kind = kindOf({ id });
    const { attributes, problems } = kind.normalize(nameOfId(id), written.attributes);
    if (!attributes || problems.some(isError)) {
      throw new IronplanError(problems.map((problem) => diagnose(problem, id)));
    }
    const current = this.draft.get(id);
    const resource = withObserved(
      { ...current, id, attributes, owner: current?.owner ?? null },
      current,
    );
    return kind.arrange?.([resource], this.draft)[0] ?? resource;
  }

  /** Makes a resource, or replaces its attributes, with what z/OS makes along with it. */
  define(written: Written, along: Edits = {}): Diagnostic[] {
    const resource = this.build(written);
    const implied = [...generatedBy(resource, this.draft)]
      .filter(([id]) => !this.draft.get(id) && !kindOf({ id }).runtime)
      .map(([, declaration]) => this.build(declaration));
    const superseded = targetsOf(resource)
      .flatMap((target) =>
        this.draft.find(target).filter(({ id }) => this.standIns.get(id) === target),
      )
      .map(({ id }) => id)
      .filter((id) => id !== resource.id);
    const put = [resource, ...implied, ...(along.put ?? [])];
    const warnings = this.change({ put, remove: [...superseded, ...(along.remove ?? [])] });
    this.standIns.delete(resource.id);
    return warnings;
  }

  /** Carries out edits and gives their warnings, or throws an `IronplanError` and does nothing. */
  change(edits: Edits): Diagnostic[] {
    const put = edits.put ?? [];
    assertNoErrors(put.flatMap(checkForm).map((finding) => place(finding, undefined)));
    let findings = this.check(edits);
    const missing = findings
      .filter(({ problem }) => isError(problem))
      .flatMap((found) => found.missing ?? []);
    if (this.importing && missing.length > 0) {
      for (const target of missing) this.need(target);
      findings = this.check(edits);
    }
    const diagnostics = findings.map((finding) => place(finding, undefined));
    assertNoErrors(diagnostics);
    this.draft.edit(edits);
    for (const id of edits.remove ?? []) this.standIns.delete(id);
    return diagnostics;
  }

  async records({ content }: Resource): Promise<Records> {
    if (this.store) await loadContent(this.store, this.content, [content]);
    return this.content.records(content);
  }

  /** The net effect. What was deleted and made again keeps its owner, for whom it is drift. */
  plan(purpose: Pick<Plan, 'operation' | 'message'>): Plan {
    const { existing } = this.draft;
    const outcome = new Draft(existing);
    for (const id of this.draft.touched()) {
      const [before, after] = [existing.get(id), this.draft.get(id)];
      if (after === undefined) outcome.remove(id);
      else
        outcome.put(
          before
            ? { ...before, attributes: after.attributes, content: after.content }
            : released(after),
        );
    }
    const changes = orderChanges(diffViews(existing, outcome, outcome.touched()));
    return planOutsideChanges(existing, purpose, changes, this.content);
  }

  /**
   * z/OS knows nothing of owners and protection, so those are judged on the net effect. A soft
   * reference that dangles now may be met by the next statement.
   */
  private check(edits: Edits): Finding[] {
    const changes = changesForEdits(this.draft, edits);
    const after = Draft.of(this.draft, changes);
    const findings = checkTransition({ stack: null, before: this.draft, after, changes });
    return findings.filter(({ problem }) => !NOT_THE_STATEMENTS.has(problem.code));
  }
}

const NOT_THE_STATEMENTS = new Set(['PL003', 'PL004', 'PL011', 'PL013']);
