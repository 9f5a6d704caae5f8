import type { Change } from '../../model/change';
import type { Resource } from '../../model/resource';
import type { Commit, Entry, Head } from '../journal';

/** Selects journal entries. Every condition that is given must hold. */
export interface JournalQuery {
  /** Only entries with a greater sequence. */
  readonly after?: number;
  /** Only entries with this sequence or a lesser one. */
  readonly through?: number;
  /** Only entries made at this time or later. */
  readonly since?: string;
  /** Only this stack's own entries. */
  readonly stack?: string;
  /** Only this version of `stack`. */
  readonly version?: number;
  /** Only entries that are not partial. */
  readonly complete?: true;
  /** Only entries for which `stacksTouched` gives this stack. */
  readonly touching?: string;
  /** Only entries that change this id, and of their changes only that one. */
  readonly resource?: string;
}

/** Where a system is kept. It knows no z/OS rule. Lists come oldest first. */
export interface Store {
  /** It hides nothing, as a server may, so its commits can be held against their hashes. */
  readonly showsAll?: true;
  head(): Promise<Head>;
  /** All resources, and the head at which they were read. */
  read(): Promise<{ readonly head: Head; readonly resources: readonly Resource[] }>;
  /**
   * Writes the entry, its changes and its content all or not at all. Gives false, having written
   * nothing, when the head is no longer the entry's predecessor.
   */
  append(commit: Commit, blobs: ReadonlyMap<string, Uint8Array>): Promise<boolean>;
  /**
   * A hint that the next `append` will bring this very list, after `head`. A store may start on it,
   * and keep other writers waiting for some seconds. No reader can tell.
   */
  anticipate?(head: Head, changes: readonly Change[]): void;
  entries(query: JournalQuery): Promise<Entry[]>;
  lastEntry(query: JournalQuery): Promise<Entry | undefined>;
  commits(query: JournalQuery): Promise<Commit[]>;
  /**
   * At least those of `commits` that do more than update again, losing no data, an owned resource
   * which an earlier one of them changed. Most of a long history is of the other sort.
   */
  landmarks?(query: Omit<JournalQuery, 'resource'>): Promise<Commit[]>;
  blob(hash: string): Promise<Uint8Array | undefined>;
  /** What the database's own check finds wrong with its pages and indexes, if it has one. */
  damage?(): Promise<string[]>;
  close(): Promise<void>;
}

/**
 * Text by key, for what a server must keep and history must not: password hashes, tokens and the
 * output of jobs. No client can reach it.
 */
export interface Shelf {
  get(key: string): Promise<string | undefined>;
  /** Everything whose key starts so, in the order of the keys. */
  list(prefix: string): Promise<[key: string, value: string][]>;
  /**
   * Replaces a value by what `change` makes of it, as one step for all who share the store.
   * `undefined` stands for no value. `change` may be called more than once.
   */
  update(key: string, change: (value: string | undefined) => string | undefined): Promise<void>;
}

/** A store that is opened directly, and not through a server. */
export interface Database extends Store {
  readonly shelf: Shelf;
}
