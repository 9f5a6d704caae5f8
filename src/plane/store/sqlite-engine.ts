import { statSync } from 'node:fs';
import path from 'node:path';
import type { Engine, Mode, Row, Statement, Steps } from './sql';
import {
  explainFailure,
  inTransaction,
  isNameless,
  openDatabase,
  type SqliteFile,
  TRIGGERS,
} from './sqlite-format';

const MOST_PREPARED = 8;

export class SqliteEngine implements Engine {
  readonly entryTime = "body ->> 'time'";
  readonly mayHoldUserData = `instr(body, '"content":') > 0
    AND body ->> '$.before.content.hash' <> coalesce(body ->> '$.before.declaredContent', '')`;
  readonly numbersRowsInTurn = true;
  readonly triggers = TRIGGERS;
  readonly file: string;
  private database: SqliteFile;
  private inode: bigint | undefined;

  constructor(
    file: string,
    readonly name: string,
  ) {
    this.file = isNameless(file) ? file : path.resolve(file);
    this.database = this.explaining(() => openDatabase(this.file, this.name));
    this.inode = this.currentInode();
  }

  transact<T>(mode: Mode, work: () => Steps<T>): Promise<T> {
    return new Promise((resolve) => resolve(this.transactNow(mode, work())));
  }

  /** As `transact`, for use among the steps of another database's transaction. */
  transactNow<T>(mode: Mode, steps: Steps<T>): T {
    this.followReplacement();
    const { database } = this;
    const control = {
      exec: (sql: string): void => this.explaining(() => database.exec(sql)),
      get isTransaction(): boolean {
        return database.isTransaction;
      },
    };
    return inTransaction(control, mode, () => {
      // A large read or write repeats a few statements for each batch.
      const prepared = new Map<string, ReturnType<SqliteFile['prepare']>>();
      const execute = ({ sql, parameters }: Statement): Row[] => {
        const statement = prepared.get(sql) ?? database.prepare(sql);
        if (prepared.size > MOST_PREPARED) prepared.clear();
        prepared.set(sql, statement);
        return statement.all(...parameters) as Row[];
      };
      let step = steps.next();
      while (!step.done) {
        const statement = step.value;
        step = steps.next(this.explaining(() => execute(statement)));
      }
      return step.value;
    });
  }

  close(): Promise<void> {
    this.database.close();
    return Promise.resolve();
  }

  /** A backup that is moved into the file's place is the system from then on. */
  isReplaced(): boolean {
    return this.currentInode() !== this.inode;
  }

  private followReplacement(): void {
    const inode = this.currentInode();
    if (inode === this.inode) return;
    const replacement = this.explaining(() => openDatabase(this.file, this.name));
    this.database.close();
    [this.database, this.inode] = [replacement, inode];
  }

  private currentInode(): bigint | undefined {
    if (isNameless(this.file)) return undefined;
    return this.explaining(() => statSync(this.file, { bigint: true }).ino);
  }

  private explaining<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw explainFailure(this.name, error);
    }
  }
}
