import { kindOf, kinds, recordKinds } from '../kinds/registry';
import type { Change } from '../model/change';
import type { Kind } from '../model/kind';
import { type Edits, type Resource, sameResource } from '../model/resource';
import type { View } from '../model/view';
import { Estate, IndexedView, type LookUp } from './estate';
import { subtree } from './relations';

/** A proposed state, laid over an existing one. It costs in proportion to what differs. */
export class Draft extends IndexedView {
  private readonly removed = new Set<string>();
  private readonly proposed = new Estate();

  constructor(readonly existing: View) {
    super();
  }

  static of(existing: View, changes: Iterable<Change>): Draft {
    const draft = new Draft(existing);
    for (const { id, after } of changes) {
      if (after === null) draft.remove(id);
      else draft.put(after);
    }
    return draft;
  }

  get(id: string): Resource | undefined {
    const proposed = this.proposed.get(id);
    if (proposed) return proposed;
    const existing = this.existing.get(id);
    return existing && this.removed.has(id) ? undefined : existing;
  }

  lookUp(lookUp: LookUp, key: string): readonly Resource[] {
    const existing = this.existing[lookUp](key);
    if (this.proposed.size + this.removed.size === 0) return existing;
    const proposed = this.proposed.lookUp(lookUp, key);
    if (existing.length === 0) return proposed;
    return existing.filter(({ id }) => !this.touches(id)).concat(proposed);
  }

  mayReferInto(space: string): boolean {
    return this.existing.mayReferInto(space) || this.proposed.mayReferInto(space);
  }

  /** Whether the draft differs from what exists at this id. */
  touches(id: string): boolean {
    return this.proposed.get(id) !== undefined || this.removed.has(id);
  }

  /** The ids that it `touches`. */
  touched(): string[] {
    return [...this.removed].concat(this.proposed.ids());
  }

  /** The same, of some kinds. */
  touchedOf(selects: (kind: Kind) => boolean): string[] {
    const removed = [...this.removed].filter((id) => selects(kindOf({ id })));
    return removed.concat(this.proposedOf(selects).map(({ id }) => id));
  }

  /** The resources of some kinds that are new or changed. */
  proposedOf(selects: (kind: Kind) => boolean): Resource[] {
    return [...kinds, ...recordKinds]
      .filter(selects)
      .flatMap(({ name }) => this.proposed.ofKind(name));
  }

  put(resource: Resource): void {
    const existing = this.existing.get(resource.id);
    if (existing !== undefined) this.removed.delete(resource.id);
    if (existing && sameResource(existing, resource)) this.proposed.remove(resource.id);
    else this.proposed.put(resource);
  }

  edit({ put = [], remove = [] }: Edits): void {
    for (const root of remove) for (const id of subtree(this, root)) this.remove(id);
    for (const resource of put) this.put(resource);
  }

  remove(id: string): void {
    this.proposed.remove(id);
    if (this.existing.get(id) !== undefined) this.removed.add(id);
  }
}
