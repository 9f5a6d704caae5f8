import { kindOf, kindsAnswering } from '../kinds/registry';
import type { Change } from '../model/change';
import type { Kind } from '../model/kind';
import { kindOfId, type Resource } from '../model/resource';
import type { View } from '../model/view';

/** The keys under which each of a view's look-ups files a resource. */
const FILING = {
  ofKind: (resource) => [kindOf(resource).name],
  ownedBy: ({ owner }) => (owner === null ? [] : [owner]),
  children: (resource) => {
    const parent = kindOf(resource).parent(resource);
    return parent === undefined ? [] : [parent];
  },
  find: (resource) => kindOf(resource).keys(resource),
  referrers: (resource) =>
    kindOf(resource)
      .references(resource)
      .map(({ target }) => target),
} satisfies Record<string, (resource: Resource) => readonly string[]>;

export type LookUp = keyof typeof FILING;

/** The look-ups of a view, in terms of one method. */
export abstract class IndexedView implements View {
  abstract get(id: string): Resource | undefined;
  abstract mayReferInto(space: string): boolean;
  abstract lookUp(lookUp: LookUp, key: string): readonly Resource[];

  ofKind(kind: string): readonly Resource[] {
    return this.lookUp('ofKind', kind);
  }
  ownedBy(stack: string): readonly Resource[] {
    return this.lookUp('ownedBy', stack);
  }
  children(id: string): readonly Resource[] {
    return this.lookUp('children', id);
  }
  find(key: string): readonly Resource[] {
    return this.lookUp('find', key);
  }
  referrers(target: string): readonly Resource[] {
    return this.lookUp('referrers', target);
  }
}

/** Resources by key, each list in the order of filing. */
class Index {
  /** Most keys have one resource, and only a list that has lost one needs to be a set. */
  private readonly filed = new Map<string, Resource | Resource[] | Set<Resource>>();
  private spaces: Set<string> | undefined;

  constructor(
    private readonly keysOf: (resource: Resource) => readonly string[],
    resources: Iterable<Resource>,
  ) {
    for (const resource of resources) this.add(resource);
  }

  get(key: string): Resource[] {
    const filed = this.filed.get(key);
    if (filed === undefined) return [];
    return Array.isArray(filed) ? filed.slice() : filed instanceof Set ? [...filed] : [filed];
  }

  /** Whether a key in this space is filed, or has been. */
  knowsSpace(space: string): boolean {
    this.spaces ??= new Set(Array.from(this.filed.keys(), kindOfId));
    return this.spaces.has(space);
  }

  add(resource: Resource): void {
    for (const key of this.keysOf(resource)) {
      this.spaces?.add(kindOfId(key));
      const filed = this.filed.get(key);
      if (filed === undefined) this.filed.set(key, resource);
      else if (filed instanceof Set) filed.add(resource);
      else if (Array.isArray(filed)) {
        if (filed.at(-1) !== resource) filed.push(resource);
      } else if (filed !== resource) this.filed.set(key, [filed, resource]);
    }
  }

  remove(resource: Resource): void {
    for (const key of this.keysOf(resource)) {
      const filed = this.filed.get(key);
      const rest = filed instanceof Set ? filed : new Set(this.get(key));
      rest.delete(resource);
      if (rest.size === 0) this.filed.delete(key);
      else this.filed.set(key, rest);
    }
  }
}

/** A set of resources in memory. Each index is built on first use and kept current from then on. */
export class Estate extends IndexedView {
  private readonly resources = new Map<string, Resource>();
  private readonly indexes = new Map<LookUp, Index>();
  /** For `find`, since most keys can be answered by one kind alone. */
  private readonly keyIndexes = new Map<Kind, Index>();

  constructor(resources: Iterable<Resource> = []) {
    super();
    for (const resource of resources) this.resources.set(resource.id, resource);
  }

  get(id: string): Resource | undefined {
    return this.resources.get(id);
  }

  get size(): number {
    return this.resources.size;
  }

  ids(): string[] {
    return [...this.resources.keys()];
  }

  all(): Resource[] {
    return [...this.resources.values()];
  }

  lookUp(lookUp: LookUp, key: string): readonly Resource[] {
    return lookUp === 'find' ? this.answering(key) : this.indexed(lookUp).get(key);
  }

  mayReferInto(space: string): boolean {
    return this.indexed('referrers').knowsSpace(space);
  }

  private indexed(lookUp: LookUp): Index {
    let index = this.indexes.get(lookUp);
    if (index === undefined) {
      index = new Index(FILING[lookUp], this.resources.values());
      this.indexes.set(lookUp, index);
    }
    return index;
  }

  private answering(key: string): readonly Resource[] {
    let found: readonly Resource[] = [];
    for (const kind of kindsAnswering(key)) {
      let index = this.keyIndexes.get(kind);
      if (index === undefined) {
        index = new Index(FILING.find, this.indexed('ofKind').get(kind.name));
        this.keyIndexes.set(kind, index);
      }
      found = found.length === 0 ? index.get(key) : found.concat(index.get(key));
    }
    return found;
  }

  put(resource: Resource): void {
    this.remove(resource.id);
    this.resources.set(resource.id, resource);
    for (const index of this.indexes.values()) index.add(resource);
    if (this.keyIndexes.size > 0) this.keyIndexes.get(kindOf(resource))?.add(resource);
  }

  remove(id: string): void {
    const resource = this.resources.get(id);
    if (resource === undefined) return;
    this.resources.delete(id);
    for (const index of this.indexes.values()) index.remove(resource);
    if (this.keyIndexes.size > 0) this.keyIndexes.get(kindOf(resource))?.remove(resource);
  }

  apply(changes: Iterable<Change>): void {
    for (const { id, after } of changes) {
      if (after === null) this.remove(id);
      else this.put(after);
    }
  }
}
