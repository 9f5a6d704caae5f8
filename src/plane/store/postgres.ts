import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Pool, type PoolClient, TypeOverrides, types } from 'pg';
import { postgresUrl, withoutPassword } from './location';
import { DatabaseFailure, explainFailure, unknownOutcome } from './postgres-failure';
import { createTables, holdsSystem, TRIGGERS } from './postgres-format';
import { type Engine, type Mode, type Row, run, type Statement, type Steps } from './sql';
import { SqlStore } from './sql-store';

/** How long a database that has gone away is waited for. */
const PATIENCE_MS = 30_000;

/** "IRPL": the advisory lock that writers take turns at. */
const WRITERS_LOCK = 0x4952504c;

/**
 * Settings last for one transaction, so that no default of the server's or the role's weakens them.
 * A writer reads what is committed, and so sees all that was written before it got the lock. One
 * that vanishes with the lock is ended by the idle timeout.
 */
const BEGIN: Readonly<Record<Mode, string>> = {
  read: 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL search_path = ironplan',
  write: `BEGIN ISOLATION LEVEL READ COMMITTED;
    SET LOCAL search_path = ironplan;
    SET LOCAL lock_timeout = '120s';
    SET LOCAL idle_in_transaction_session_timeout = '60s';
    SELECT set_config('synchronous_commit', 'on', true)
      WHERE current_setting('synchronous_commit') <> 'remote_apply';
    SELECT pg_advisory_xact_lock(${WRITERS_LOCK})`,
};

/** Opens the system in a PostgreSQL database. A blank database gets the tables. */
export async function openPostgres(location: string, patienceMs = PATIENCE_MS): Promise<SqlStore> {
  const engine = new PostgresEngine(location, patienceMs);
  try {
    await engine.prepare();
  } catch (error) {
    await engine.close();
    throw error;
  }
  return new SqlStore(engine);
}

class PostgresEngine implements Engine {
  readonly name: string;
  readonly entryTime = 'time';
  /** Its JSON operators refuse the escape for NUL, which users' text may have. */
  readonly mayHoldUserData = `body LIKE '%"content":%'`;
  readonly numbersRowsInTurn = false;
  readonly triggers = TRIGGERS;
  /** Apart, so that writers who wait for the lock cannot keep readers from a connection. */
  private readonly pools: Readonly<Record<Mode, Pool>>;
  /** An address that never answered is more likely wrong than restarting, and is not waited for. */
  private hasAnswered = false;

  constructor(
    location: string,
    private readonly patienceMs: number,
  ) {
    this.name = withoutPassword(location);
    const url = postgresUrl(location);
    this.pools = { read: createPool(url, 6), write: createPool(url, 2) };
  }

  async prepare(): Promise<void> {
    if (!(await this.transact('read', () => holdsSystem(this.name))))
      await this.persevere('write', () => createTables(this.name));
  }

  transact<T>(mode: Mode, work: () => Steps<T>): Promise<T> {
    return mode === 'read' ? this.persevere(mode, work) : this.writeOnce(work);
  }

  async close(): Promise<void> {
    await Promise.all([this.pools.read.end(), this.pools.write.end()]);
  }

  /**
   * A write leaves a receipt in its own transaction. If the answer to its COMMIT is lost, the next
   * attempt waits for the lock, by when that transaction has ended, and looks for the receipt.
   */
  private writeOnce<T>(work: () => Steps<T>): Promise<T> {
    const receipt = randomUUID();
    let inDoubt: { readonly result: T } | undefined;
    function* attempt(): Steps<T> {
      if (inDoubt && (yield* run('SELECT 1 FROM receipts WHERE id = ?', receipt)).length > 0)
        return inDoubt.result;
      inDoubt = undefined;
      const result = yield* work();
      yield* run(
        `WITH expired AS (DELETE FROM receipts WHERE time < now() - interval '1 day')
          INSERT INTO receipts VALUES (?, clock_timestamp())`,
        receipt,
      );
      inDoubt = { result };
      return result;
    }
    return this.persevere('write', attempt, () => inDoubt !== undefined);
  }

  /** Tries a transaction again for as long as its failure may pass. */
  private async persevere<T>(
    mode: Mode,
    work: () => Steps<T>,
    isInDoubt = (): boolean => false,
  ): Promise<T> {
    let deadline: number | undefined;
    for (let pauseMs = 10; ; pauseMs = Math.min(2 * pauseMs, 500)) {
      try {
        return await this.attempt(mode, work());
      } catch (error) {
        if (!(error instanceof DatabaseFailure)) throw error;
        deadline ??= Date.now() + this.patienceMs;
        const isAwaited = this.hasAnswered && !this.pools[mode].ending && Date.now() < deadline;
        if (!error.mayPass || !isAwaited)
          throw (isInDoubt() ? unknownOutcome : explainFailure)(this.name, error);
      }
      await sleep(pauseMs);
    }
  }

  private async attempt<T>(mode: Mode, steps: Steps<T>): Promise<T> {
    const client = await driving(() => this.pools[mode].connect());
    this.hasAnswered = true;
    try {
      await driving(() => client.query(BEGIN[mode]));
      let step = steps.next();
      while (!step.done) step = steps.next(await execute(client, step.value));
      await driving(() => client.query('COMMIT'));
      client.release();
      return step.value;
    } catch (error) {
      // Closing the connection rolls back, whatever state it is in.
      client.release(true);
      throw error;
    }
  }
}

function createPool(url: URL, connections: number): Pool {
  const parsers = new TypeOverrides();
  parsers.setTypeParser(types.builtins.INT8, Number);
  const pool = new Pool({
    connectionString: url.href,
    fallback_application_name: 'ironplan',
    types: parsers,
    max: connections,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    allowExitOnIdle: true,
  });
  // A broken connection also fails its next statement, which is where that is dealt with.
  const ignore = (): void => undefined;
  return pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
}

async function execute(client: PoolClient, { sql, parameters }: Statement): Promise<Row[]> {
  let count = 0;
  const text = sql.replaceAll('?', () => `$${++count}`);
  return (await driving(() => client.query<Row>(text, [...parameters]))).rows;
}

async function driving<T>(call: () => Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (error) {
    throw new DatabaseFailure(error);
  }
}
