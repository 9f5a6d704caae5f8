import type { Source } from '../model/declaration';
import type { Resource } from '../model/resource';

export interface DesiredResources {
  get(id: string): Resource | undefined;
  values(): Iterable<Resource>;
}

/** The state that a stack is to be brought to. Whatever else it owns is deleted. */
export interface Desired {
  readonly stack: string;
  /** By id, exactly as each is to be, content included. One with no owner is being released. */
  readonly resources: DesiredResources;
  /** Limits the plan to these ids; without it, the plan covers the whole stack. */
  readonly scope?: ReadonlySet<string>;
  /** Unowned resources to put back as they were, where they still have a place. */
  readonly restore?: readonly Resource[];
  /** Ids that the stack released itself, and takes back without adopting. */
  readonly reclaimed?: ReadonlySet<string>;
  /** Targets that the stack expects others to define, so their absence raises no warning. */
  readonly assumed?: ReadonlySet<string>;
  readonly adoptable?: ReadonlySet<string>;
  /** Ids that were declared but refused. They are left as they are. */
  readonly broken?: ReadonlySet<string>;
  readonly sourceOf?: (id: string) => Source | undefined;
}
