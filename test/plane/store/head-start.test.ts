import assert from 'node:assert/strict';
import { copyFileSync, existsSync, renameSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
// Its thread runs compiled code.
import { HeadStart } from '../../../dist/src/plane/store/head-start';
import type { Change } from '../../../src/model/change';
import { SqliteStore } from '../../../src/plane/store/sqlite';
import { creation, record, scratchFile } from '../../support/store-contract';

describe('a head start on a commit', () => {
  const first = creation('x:FIRST');
  const blob = Buffer.from('content');
  let store: SqliteStore;
  let file: string;
  beforeEach(() => record((store = new SqliteStore((file = scratchFile()))), [first]));
  afterEach(() => store.close());

  const everything = async (of = store) => ({
    ...(await of.read()),
    commits: await of.commits({}),
  });

  /** The commit of `changes` as the ordinary way makes it, on a copy. */
  async function ordinarily(changes: Change[]) {
    copyFileSync(file, `${file}.copy`);
    const copy = new SqliteStore(`${file}.copy`);
    const entry = await record(copy, changes, { stack: 's' }, [blob]);
    const outcome = await everything(copy);
    await copy.close();
    return { commit: { entry, changes }, outcome };
  }

  async function underWay(changes: Change[]) {
    const headStart = new HeadStart(store.engine, await store.head(), changes);
    while (!existsSync(`${file}-journal`)) await pause(5);
    return headStart;
  }

  it('shows readers nothing until it is finished, and then what the ordinary way does', async () => {
    const large = (n: number) => creation(`x:${n}`, { text: 'x'.repeat(20_000) });
    const removal = { action: 'delete', id: first.id, before: first.after, after: null } as Change;
    const changes = [removal, ...Array.from({ length: 1200 }, (_, n) => large(n))];
    const [before, { commit, outcome }] = [await everything(), await ordinarily(changes)];
    const headStart = await underWay(changes);
    // By now it has more pages than SQLite would keep in memory unasked.
    await pause(500);
    assert.deepEqual(await everything(), before);
    assert.equal(await headStart.finish(commit, new Map([['hash', blob]])), true);
    assert.deepEqual(await everything(), outcome);
    assert.deepEqual(await store.entries({ touching: 's' }), [commit.entry]);
    assert.deepEqual(Buffer.from((await store.blob('hash')) ?? []), blob);
  });

  it('writes nothing if another commit comes, or none', async () => {
    const [before, { commit }] = [await everything(), await ordinarily([creation('x:B')])];
    assert.equal(await (await underWay([creation('x:A')])).finish(commit, new Map()), false);
    await (await underWay(commit.changes)).abandon();
    assert.equal(existsSync(`${file}-journal`), false);
    assert.deepEqual(await everything(), before);
  });

  it('writes nothing if the head has moved', async () => {
    const [head, { commit }] = [await store.head(), await ordinarily([creation('x:A')])];
    await record(store, []);
    const before = await everything();
    const headStart = new HeadStart(store.engine, head, commit.changes);
    assert.equal(await headStart.finish(commit, new Map()), false);
    assert.deepEqual(await everything(), before);
  });

  it('gives way to another writer when its commit is long in coming', async () => {
    const { commit } = await ordinarily([creation('x:A')]);
    const headStart = await underWay(commit.changes);
    await record(store, [creation('x:B')]);
    assert.equal(await headStart.finish(commit, new Map()), false);
    assert.deepEqual(
      (await store.read()).resources.map(({ id }) => id),
      [first.id, 'x:B'],
    );
  });

  it('does not commit to a file that a backup has replaced', async () => {
    const { commit } = await ordinarily([creation('x:A')]);
    copyFileSync(file, `${file}.backup`);
    const headStart = await underWay(commit.changes);
    renameSync(`${file}.backup`, file);
    assert.equal(await headStart.finish(commit, new Map()), false);
  });
});
