import { fingerprint } from './canonical';
import type { Change } from './change';
import type { ContentPool } from './content';
import type { Source } from './declaration';
import type { Diagnostic } from './diagnostic';
import type { Resource } from './resource';

/** One look-up that a plan depends on. */
export interface Query {
  /** A stack's resources, a resource's children, what an id or key names, or all of one resource. */
  readonly of: 'stack' | 'children' | 'target' | 'resource';
  readonly subject: string;
}

/** A look-up and a fingerprint of the answer that it had when the plan was made. */
export interface Read extends Query {
  readonly fingerprint: string;
}

/** Everything that alters the system is a plan: an ordered list of changes. */
export interface Plan {
  /** The stack that gets a new version, or null for a change outside any stack. */
  readonly stack: string | null;
  /** The command that made it, such as `apply` or `rollback`. */
  readonly operation: string;
  /** What the journal says of it when the user gives no message. */
  readonly message: string;
  /**
   * Present when it deals with part of the stack only, and so settles no drift in the rest. These
   * are the ids in that part that need no change.
   */
  readonly confirms?: readonly string[];
  /** The ids whose declarations consent to their adoption. */
  readonly adoptable?: readonly string[];
  /** What a promotion took where, so that it can be made again for the next stage. */
  readonly promoted?: {
    readonly hierarchy: string;
    readonly to: string;
    readonly selectors: readonly string[];
    /** The hash of each member's content, by `TYPE(MEMBER)`. */
    readonly members: Readonly<Record<string, string>>;
    /** The fingerprint of each CICS definition as it arrived, by its id in the first region. */
    readonly definitions?: Readonly<Record<string, string>>;
  };
  readonly changes: readonly Change[];
  readonly diagnostics: readonly Diagnostic[];
  /** Holds at least the content that the changes bring and that the system lacks. */
  readonly content: ContentPool;
  /** Unchanged resources without which the changes cannot be written as native commands. */
  readonly surroundings: readonly Resource[];
  /** Where a resource is declared. A saved plan no longer knows. */
  readonly sourceOf?: ((id: string) => Source | undefined) | undefined;
  /** What it depends on besides each change's `before`. Fingerprinting waits until it is asked. */
  reads(): readonly Read[];
}

const digests = new WeakMap<readonly Change[], { stack: string | null; digest: string }>();

/** Names exactly these changes to this stack, on any machine and at any time. */
export function digestOf({ stack, changes }: Pick<Plan, 'stack' | 'changes'>): string {
  const known = digests.get(changes);
  if (known?.stack === stack) return known.digest;
  const digest = fingerprint([stack, ...changes]);
  digests.set(changes, { stack, digest });
  return digest;
}
