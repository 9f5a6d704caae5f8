import { availableParallelism } from 'node:os';
import type { Change } from '../../model/change';
import type { Commit, Head } from '../journal';
import { HeadStart } from './head-start';
import { run } from './sql';
import { SqlStore } from './sql-store';
import { SqliteEngine } from './sqlite-engine';
import { isNameless, SCRATCH_FILE } from './sqlite-format';

/** Fewer changes are written in the time that a thread takes to start. */
const WORTH_A_THREAD = 20_000;

/** A system in one SQLite file, or in memory when the file is `:memory:`. */
export class SqliteStore extends SqlStore<SqliteEngine> {
  private headStart: HeadStart | undefined;

  /** `name` is what messages call it. */
  constructor(file: string, name = file === SCRATCH_FILE ? 'in the temporary folder' : file) {
    super(new SqliteEngine(file, name));
  }

  anticipate(head: Head, changes: readonly Change[]): void {
    const { file } = this.engine;
    if (changes.length >= WORTH_A_THREAD && !isNameless(file) && availableParallelism() > 1)
      this.headStart ??= new HeadStart(this.engine, head, changes);
  }

  override async append(commit: Commit, blobs: ReadonlyMap<string, Uint8Array>): Promise<boolean> {
    const { headStart } = this;
    this.headStart = undefined;
    if (headStart && (await headStart.finish(commit, blobs))) return true;
    return super.append(commit, blobs);
  }

  override async close(): Promise<void> {
    if (this.headStart) await this.headStart.abandon();
    return super.close();
  }

  async damage(): Promise<string[]> {
    const rows = await this.engine.transact('read', () =>
      run<{ integrity_check: string }>('PRAGMA integrity_check(5)'),
    );
    return rows
      .flatMap((row) => row.integrity_check.split('\n'))
      .filter((line) => line !== 'ok' && !line.startsWith('***'));
  }
}
