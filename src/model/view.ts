import type { Resource } from './resource';

/**
 * One state of the whole system, real or proposed. Every look-up is indexed, so it costs in
 * proportion to its answer. Lists come in no particular order.
 */
export interface View {
  get(id: string): Resource | undefined;
  ofKind(kind: string): readonly Resource[];
  ownedBy(stack: string): readonly Resource[];
  /** The resources whose parent is `id`. */
  children(id: string): readonly Resource[];
  /** The resources that answer to a key; see `Kind.keys`. */
  find(key: string): readonly Resource[];
  /** The resources with a reference, hard or soft, to an id or key. Children are not included. */
  referrers(target: string): readonly Resource[];
  /** False only where no reference has a target that starts with this and a colon. */
  mayReferInto(space: string): boolean;
}
