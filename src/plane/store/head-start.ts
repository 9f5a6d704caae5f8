// While a large plan is being printed, a second thread writes its changes, in a transaction that
// stays open. The commit is checked as any other, and then has only its entry to add. Whatever goes
// wrong here rolls back and leaves the ordinary way, which is the one to explain a failure.
import { Worker } from 'node:worker_threads';
import type { Change } from '../../model/change';
import type { Commit, Head } from '../journal';
import type { Statement } from './sql';
import { insertChanges, insertEntry } from './sql-append';
import type { SqliteEngine } from './sqlite-engine';

/** What the thread is started with. */
export interface Assignment {
  readonly file: string;
  /** The hash of the entry that the commit follows. */
  readonly previousHash: string;
  /** How long it may keep other writers waiting for its next order, in milliseconds. */
  readonly patience: number;
  /** Counts the orders, so that the thread can wait for one inside its transaction. */
  readonly sent: Int32Array;
}

export type Order = Statement | 'commit' | 'give up';

/** Several times what printing takes. On a terminal that is held, that never ends. */
function patienceFor(changes: readonly Change[]): number {
  return 2000 + changes.length / 50;
}

export class HeadStart {
  private readonly sent = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly thread: Worker;
  private readonly hasCommitted: Promise<boolean>;

  constructor(
    engine: SqliteEngine,
    private readonly head: Head,
    private readonly changes: readonly Change[],
  ) {
    const workerData: Assignment = {
      file: engine.file,
      previousHash: head.hash,
      patience: patienceFor(changes),
      sent: this.sent,
    };
    // What the command line preloads is meant for the command, and not to be run again.
    this.thread = new Worker(require.resolve('./head-start-thread'), { workerData, execArgv: [] });
    this.hasCommitted = new Promise((resolve) => {
      this.thread.on('message', () => resolve(true));
      for (const end of ['error', 'exit']) this.thread.on(end, () => resolve(false));
    });
    this.send(insertChanges(head.sequence + 1, changes, engine));
  }

  /** Gives false, with nothing written and the lock free, unless it could make this very commit. */
  finish(commit: Commit, blobs: ReadonlyMap<string, Uint8Array>): Promise<boolean> {
    const { entry, changes } = commit;
    const isExpected = changes === this.changes && entry.previousHash === this.head.hash;
    this.send(isExpected ? [...insertEntry(commit, blobs), 'commit'] : ['give up']);
    return this.hasCommitted;
  }

  async abandon(): Promise<void> {
    this.send(['give up']);
    await this.hasCommitted;
  }

  private send(orders: Iterable<Order>): void {
    for (const order of orders) {
      this.thread.postMessage(order);
      Atomics.add(this.sent, 0, 1);
      Atomics.notify(this.sent, 0);
    }
  }
}
