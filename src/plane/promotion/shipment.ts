import { rdoTypeOfKind } from '../../kinds/cics/types';
import { memberKind } from '../../kinds/datasets/member';
import { directoriesAbove, directoryKind, fileKind } from '../../kinds/datasets/zfs';
import { declareLibrary } from '../../kinds/libraries/allocation';
import { accountingKind, accountingOf } from '../../kinds/promotion/accounting';
import type { AccountingAttributes } from '../../kinds/promotion/attributes.generated';
import { type Component, componentId, Inventory } from '../../kinds/promotion/components';
import { hierarchyKind } from '../../kinds/promotion/hierarchy';
import type { Library } from '../../kinds/promotion/libraries';
import type { Stages } from '../../kinds/promotion/stages';
import { kindOf } from '../../kinds/registry';
import type { Change } from '../../model/change';
import { type Content, ContentPool } from '../../model/content';
import { type Diagnostic, diagnose, type Problem } from '../../model/diagnostic';
import type { Plan, Query } from '../../model/plan';
import { kindOfId, nameOfId, type Resource } from '../../model/resource';
import { diffViews } from '../../planner/differ';
import { Draft } from '../../planner/draft';
import { noteQueries } from '../../planner/freshness';
import { orderChanges } from '../../planner/order';
import { loadContent, type Reading } from '../control-plane';
import { planOutsideChanges } from '../planning';
import { checkLocks } from './locks';
import { findHierarchy } from './selection';

const WATCHED_KINDS = [memberKind, fileKind, accountingKind, hierarchyKind].map(({ name }) => name);

/** A view that remembers which copies were looked at, so that a plan goes stale with its audit. */
class WatchedView extends Draft {
  readonly seen = new Set<string>();

  override get(id: string): Resource | undefined {
    const kind = kindOfId(id);
    if (WATCHED_KINDS.includes(kind) || rdoTypeOfKind(kind)) this.seen.add(id);
    return super.get(id);
  }
}

/** Members on their way between the libraries of one hierarchy, in a draft that becomes a plan. */
export class Shipment {
  readonly before: Inventory;
  readonly after: Inventory;
  readonly stages: Stages;
  readonly draft: Draft;
  readonly content = new ContentPool();
  readonly diagnostics: Diagnostic[] = [];
  /** The CICS definitions that went along, as they arrived. */
  readonly definitions: Resource[] = [];
  private readonly watched: WatchedView;
  private readonly superseded = new Set<string>();
  /** The ids of the copies that were read, and of their libraries. */
  private readonly origins = new Set<string>();
  private readonly vacated = new Map<string, Library>();

  constructor(
    readonly snapshot: Reading,
    hierarchyName: string,
  ) {
    this.watched = new WatchedView(snapshot.existing);
    this.draft = new Draft(this.watched);
    const hierarchy = findHierarchy(this.watched, hierarchyName);
    this.before = new Inventory(hierarchy, this.watched);
    this.after = new Inventory(hierarchy, this.draft);
    this.stages = hierarchy.attributes.stages;
  }

  report(problem: Problem, { resource }: Component): void {
    this.diagnostics.push(diagnose(problem, resource.id));
  }

  /** The library of a copy's type in another stage. Every stage has one of each type. */
  libraryAt(stage: string, { library: { type } }: Component): Library {
    const library = this.before.library(stage, type);
    if (library === undefined) throw new Error(`Stage ${stage} has no library of type ${type}.`);
    return library;
  }

  /** What was recorded of a copy before anything moved. */
  recordOf({ resource }: Component): AccountingAttributes {
    return accountingOf(resource.id, this.watched);
  }

  /** Replaces a copy's record. One that says nothing is not kept. */
  record({ resource }: Component, record: AccountingAttributes): void {
    const id = accountingKind.id(nameOfId(resource.id));
    const attributes = accountingKind.stored(record);
    if (Object.keys(attributes).length === 0) this.draft.remove(id);
    else this.draft.put({ id, attributes, owner: null });
  }

  /** Writes an existing copy into a library, which is allocated if need be. */
  async copy(source: Component, library: Library): Promise<Component> {
    if (library.settings.deferAllocation) this.allocate(library);
    this.origins.add(source.resource.id).add(source.library.id);
    const id = componentId(library, source.member);
    const { attributes } = source.resource;
    const holder = { owner: null, ...this.draft.get(id), id, attributes };
    const resource = { ...holder, content: await this.carry(source, holder) };
    this.draft.put(resource);
    return { library, member: source.member, resource };
  }

  remove({ library, resource }: Component): void {
    this.draft.edit({ remove: [resource.id] });
    this.vacated.set(library.id, library);
  }

  /** Says that removing or overwriting this copy loses no work. */
  supersede({ resource }: Component): void {
    this.superseded.add(resource.id);
  }

  /** The commit holds `user` to the locks again, but a dry run should show them too. */
  plan(purpose: Pick<Plan, 'operation' | 'message'>, user: string): Plan {
    const { draft, snapshot } = this;
    const queries = [...this.watched.seen]
      .filter((id) => !draft.touches(id))
      .map((subject): Query => ({ of: 'resource', subject }));
    this.freeEmptyLibraries();
    const changes = orderChanges(diffViews(snapshot.existing, draft, draft.touched())).map(
      (change): Change =>
        this.superseded.has(change.id) ? { ...change, superseded: true } : change,
    );
    const plan = planOutsideChanges(snapshot.existing, purpose, changes, this.content);
    const looks = noteQueries(queries, snapshot.existing);
    // A job copies a load module from where it stays, since cards cannot carry one.
    const known = new Set([...draft.touched(), ...plan.surroundings.map(({ id }) => id)]);
    const staying = [...this.origins].filter((id) => !known.has(id));
    return {
      ...plan,
      surroundings: [
        ...plan.surroundings,
        ...staying.flatMap((id) => snapshot.existing.get(id) ?? []),
      ],
      diagnostics: [
        ...checkLocks(plan, snapshot.existing, [user]),
        ...this.diagnostics,
        ...changes.flatMap(driftWarning),
        ...plan.diagnostics,
      ],
      reads: () => [...plan.reads(), ...looks()],
    };
  }

  private async carry(source: Component, holder: Resource): Promise<Content | undefined> {
    const { content } = source.resource;
    await loadContent(this.snapshot.store, this.content, [content]);
    const from = kindOf(holder).recordFormat(source.resource, this.watched);
    const to = kindOf(holder).recordFormat(holder, this.draft);
    // A missing library is for the integrity check to refuse.
    if (to === undefined || to.layout === from?.layout) return content;
    const fitted = to.carry(this.content.records(content), from);
    if ('records' in fitted) return this.content.add(fitted.records);
    const message = `It does not fit ${nameOfId(holder.id)}. ${fitted.problems[0]?.message ?? ''}`;
    const remedy = 'Shorten its records, or give that library a format that holds them.';
    this.report({ code: 'PM010', message, remedy }, source);
    return undefined;
  }

  private allocate({ id, name, settings }: Library): void {
    if (this.draft.get(id)) return;
    for (const above of directoriesAbove(name).map((path) => directoryKind.id(path))) {
      if (!this.draft.get(above)) this.draft.put({ id: above, attributes: {}, owner: null });
    }
    const written = declareLibrary(name, settings).attributes;
    const { attributes = {} } = kindOf({ id }).normalize(name, written);
    this.draft.put({ id, attributes, owner: null });
  }

  /** One that a stack owns is left for that stack's next apply. */
  private freeEmptyLibraries(): void {
    for (const { id, settings } of this.vacated.values()) {
      if (!settings.deferAllocation || this.draft.get(id)?.owner !== null) continue;
      if (this.draft.children(id).length > 0) continue;
      this.draft.remove(id);
      this.superseded.add(id);
    }
  }
}

function driftWarning({ id, before, after }: Change): Diagnostic[] {
  if (!before?.owner || !kindOf(before).holdsContent) return [];
  if (
    after &&
    (after.declaredContent === undefined || after.content?.hash === after.declaredContent)
  )
    return [];
  const problem: Problem = {
    code: 'PM011',
    severity: 'warning',
    message: `Stack ${before.owner} declares it, so ${after ? 'overwriting' : 'removing'} it is drift, which that stack's next apply would undo.`,
    remedy: `Take it out of ${before.owner}, or declare it as it will be.`,
  };
  return [diagnose(problem, id)];
}
