import { fingerprint } from '../model/canonical';
import type { Change } from '../model/change';

/** The last entry of a journal. An empty journal has sequence 0. */
export interface Head {
  readonly sequence: number;
  readonly hash: string;
}

export const EMPTY_HEAD: Head = { sequence: 0, hash: '' };

/** Who, when and why of one commit. Its hash covers every other field, and so all history. */
export interface Entry extends Head {
  readonly previousHash: string;
  /** The digest of its stack and changes. */
  readonly digest: string;
  readonly changeCount: number;
  /** ISO 8601, in UTC. */
  readonly time: string;
  readonly user: string;
  readonly message: string;
  readonly operation: string;
  readonly gitCommit?: string;
  /** The package that it executes or backs out. */
  readonly package?: string;
  /** Null for a change outside any stack, which then has no version. */
  readonly stack: string | null;
  readonly version?: number;
  /** Present when the entry is partial; see `Plan.confirms`. */
  readonly confirms?: readonly string[];
  /** Successive entries of a stack that share this are one version. */
  readonly run?: string;
}

/** An entry with its changes, in order. */
export interface Commit {
  readonly entry: Entry;
  readonly changes: readonly Change[];
}

export function hashEntry(entry: Omit<Entry, 'hash'>): string {
  return fingerprint([{ ...entry, hash: undefined }]);
}

/** The stacks whose history a commit belongs to: its own, and the owners of what it changes. */
export function stacksTouched({ entry, changes }: Commit): string[] {
  const stacks = new Set([entry.stack]);
  for (const { before } of changes) stacks.add(before?.owner ?? null);
  return [...stacks].filter((stack) => stack !== null);
}
