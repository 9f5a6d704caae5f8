import assert from 'node:assert/strict';
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { copySystem } from '../../src/api/backup';
import { openDatabase } from '../../src/api/connect';
import type { Change } from '../../src/model/change';
import { hashBlob } from '../../src/model/content';
import { appendEntry, type EntryDetails, StoredPlane } from '../../src/plane/control-plane';
import type { Engine } from '../../src/plane/store/sql';
import { run } from '../../src/plane/store/sql';
import type { SqlStore } from '../../src/plane/store/sql-store';
import { SqliteStore } from '../../src/plane/store/sqlite';
import type { JournalQuery, Store } from '../../src/plane/store/store';
import { copyFromStage, copyToStage } from '../../src/plane/transfer';
import { verifySystem } from '../../src/plane/verify';
import { scratchFolder } from './command';
import { codesOf, refusalOf, scratchSystem } from './system';

const AWKWARD = [
  'a\0b',
  'a\0c',
  '\ud800',
  '\udc00',
  '\ufffd',
  '\uffff000000',
  '\u{10ffff}!',
  "'?$1\\",
  'é😀',
];

export function creation(id: string, attributes = {}, owner: string | null = null) {
  return { action: 'create', id, before: null, after: { id, owner, attributes } } as Change;
}

export async function record(
  store: Store,
  changes: Change[],
  details: Partial<EntryDetails> = {},
  blobs: Uint8Array[] = [],
) {
  const entry = await appendEntry(
    { store, head: await store.head() },
    { stack: null, operation: 'put', user: 'TESTER', message: '', ...details },
    changes,
    new Map(blobs.map((blob) => [hashBlob(blob), blob])),
  );
  assert.ok(entry);
  return entry;
}

export const scratchFile = () => path.join(scratchFolder(), 'system.db');

const alter = ({ engine }: SqlStore, ...statements: string[]) =>
  engine.transact('write', function* () {
    for (const sql of statements) yield* run(sql);
  });

const everything = async (store: SqlStore) => ({
  ...(await store.read()),
  commits: await store.commits({}),
  touched: await store.entries({ touching: 's' }),
  shelf: await store.shelf.list(''),
});

/** What every database must do. `blank` gives the location of a new one. */
export function storeContract(blank: () => Promise<string>) {
  let location: string;
  let store: SqlStore;
  const opened: SqlStore[] = [];
  const open = async (at = location) => {
    const another = await openDatabase(at);
    opened.push(another);
    return another;
  };
  beforeEach(async () => (store = await open((location = await blank()))));
  afterEach(() => Promise.all(opened.splice(0).map((each) => each.close())));

  it('gives a new system one base, however many open it at once', async () => {
    const fresh = await blank();
    const planes = await Promise.all(
      [1, 2, 3, 4].map(async () => StoredPlane.open(await open(fresh))),
    );
    for (const plane of planes) assert.equal((await plane.store.entries({})).length, 1);
  });

  it('lets one of two writers follow a head, and keeps nothing of the other', async () => {
    const head = await store.head();
    const details = { stack: null, operation: 'put', user: 'TESTER', message: '' };
    const writers = [store, await open()];
    const outcomes = await Promise.all(
      writers.map((writer, n) =>
        appendEntry(
          { store: writer, head },
          details,
          [creation(`x:${n}`)],
          new Map([[`h${n}`, Buffer.of(n)]]),
        ),
      ),
    );
    const loser = outcomes.indexOf(undefined);
    assert.equal(outcomes.filter(Boolean).length, 1);
    assert.deepEqual(
      (await store.read()).resources.map(({ id }) => id),
      [`x:${1 - loser}`],
    );
    assert.equal(await store.blob(`h${loser}`), undefined);
  });

  it('journals each creation in its place, after whatever else the system holds', async () => {
    const some = (name: string) => Array.from({ length: 700 }, (_, n) => creation(`x:${name}${n}`));
    const [first, last] = [some('A'), some('C')];
    const removal = { action: 'delete', id: 'x:A699', before: first[699].after, after: null };
    const odd = [creation('x:"\\'), { ...creation('x:S'), superseded: true }];
    const commits = [first, [removal, ...some('B')], [odd[0]], [odd[1]], last] as Change[][];
    for (const changes of commits) await record(store, changes);
    assert.deepEqual(
      (await store.commits({})).map(({ changes }) => changes),
      commits,
    );
  });

  it('leaves out of the landmarks only what updates again and loses nothing', async () => {
    const state = (id: string, more = {}) => ({ id, attributes: {}, owner: 's', ...more });
    const update = (id: string, before = {}, after = {}) =>
      ({ action: 'update', id, before: state(id, before), after: state(id, after) }) as Change;
    const [a, b] = ['x:A', 'x:B'];
    const lookalike = { attributes: { text: '"owner":null,"content":\0' } };
    const commits: [message: string, ...changes: Change[]][] = [
      ['before the range', creation(a, {}, 's'), creation(b, {}, 's')],
      ['first of A', update(a)],
      ['routine', update(a, lookalike, lookalike)],
      ['first of B', update(a), update(b)],
      ['routine', update(a), update(b)],
      ['data', update(a, { content: { hash: '1' } })],
      ['data over declared', update(a, { content: { hash: '1' }, declaredContent: '2' })],
      ['release', update(a, {}, { owner: null })],
      ['delete', { action: 'delete', id: b, before: state(b), after: null }],
      ['create', creation(b, {}, 's')],
      ['row missing', update(a), update(b)],
      ['row misfiled', update(b)],
    ];
    for (const [message, ...changes] of commits)
      await record(store, changes, { stack: 's', message });
    await alter(
      store,
      ...store.engine.triggers.lift,
      'DELETE FROM changes WHERE sequence = 11 AND ordinal = 1',
      `UPDATE changes SET id = '${a}' WHERE sequence = 12`,
    );
    const landmarks = await store.landmarks({ touching: 's', after: 1 });
    const expected = (await store.commits({ after: 1 })).filter(
      (it) => it.entry.message !== 'routine',
    );
    assert.equal(expected.length, commits.length - 3);
    assert.deepEqual(landmarks, expected);
  });

  it('keeps the last state of a resource that one commit changes twice, near or far apart', async () => {
    const twice = (id: string): Change[] => {
      const first = creation(id);
      const after = creation(id, { again: true }).after;
      return [first, { action: 'update', id, before: first.after, after } as Change];
    };
    const [far, farAgain] = twice('x:FAR');
    const between = Array.from({ length: 600 }, (_, n) => creation(`y:${n}`));
    const changes = [far, ...twice('x:NEAR'), ...between, farAgain];
    await record(store, changes);
    const { resources } = await store.read();
    assert.deepEqual(
      resources.filter(({ id }) => id.startsWith('x:')),
      [twice('x:NEAR')[1].after, farAgain.after],
    );
    assert.deepEqual((await store.commits({}))[0].changes, changes);
  });

  it('writes nothing of a commit that fails midway', async () => {
    const entry = await record(await open(':memory:'), []);
    const changes = [creation('x:1'), creation('x:2', { unwritable: 1n })];
    await assert.rejects(store.append({ entry, changes }, new Map()), /BigInt/);
    assert.deepEqual(await store.read(), { head: { sequence: 0, hash: '' }, resources: [] });
  });

  it('selects entries by every condition', async () => {
    const a = creation('x:a', {}, 's');
    await record(store, [a, creation('x:b')], { stack: 's', version: 1, message: '"time":"9999"' });
    await record(store, [], { stack: 's', version: 2, confirms: [] });
    await record(store, [creation('x:c')], { stack: 'S', version: 1 });
    const deletion = { action: 'delete', id: a.id, before: a.after, after: null } as Change;
    const last = await record(store, [creation('x:d'), deletion]);
    const cases: [JournalQuery, number[]][] = [
      [{}, [1, 2, 3, 4]],
      [{ after: 1, through: 3 }, [2, 3]],
      [{ through: Number.MAX_SAFE_INTEGER, since: '2000' }, [1, 2, 3, 4]],
      [{ since: '9000' }, []],
      [{ since: last.time, after: 3 }, [4]],
      [{ stack: 's' }, [1, 2]],
      [{ stack: 's', version: 2 }, [2]],
      [{ stack: 's', complete: true }, [1]],
      [{ touching: 's' }, [1, 2, 4]],
      [{ resource: 'x:a' }, [1, 4]],
    ];
    for (const [query, expected] of cases) {
      const entries = await store.entries(query);
      assert.deepEqual(
        entries.map(({ sequence }) => sequence),
        expected,
        JSON.stringify(query),
      );
      assert.deepEqual(await store.lastEntry(query), entries.at(-1));
      assert.deepEqual(
        (await store.commits(query)).map(({ entry }) => entry),
        entries,
      );
    }
    const commits = await store.commits({ resource: 'x:a' });
    assert.deepEqual(
      commits.map(({ changes }) => changes),
      [[a], [deletion]],
    );
    assert.deepEqual(
      (await store.read()).resources.map(({ id }) => id),
      ['x:b', 'x:c', 'x:d'],
    );
  });

  it('keeps any text, any bytes and the order of keys exactly', async () => {
    const blobs = [Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), Buffer.of()];
    const changes = AWKWARD.map((text) => creation(`x:${text}`, { zz: text, a: 1, [text]: 1e21 }));
    for (const [n, text] of AWKWARD.entries())
      await record(store, [changes[n]], { stack: text, message: text }, blobs);
    for (const [n, text] of AWKWARD.entries()) {
      const query = { stack: text, touching: text, resource: `x:${text}`, since: '2000' };
      const commits = await store.commits(query);
      assert.deepEqual(
        commits.map(({ entry }) => entry.message),
        [text],
      );
      assert.equal(JSON.stringify(commits[0].changes), JSON.stringify([changes[n]]));
    }
    assert.deepEqual(
      (await store.read()).resources,
      changes.map(({ after }) => after),
    );
    for (const blob of blobs)
      assert.deepEqual(Buffer.from((await store.blob(hashBlob(blob))) ?? 'missing'), blob);
  });

  it('takes a commit with more values than one statement can carry, in order', async () => {
    const changes = Array.from({ length: 17_000 }, (_, n) => creation(`x:${17_000 - n}`));
    await record(store, changes);
    assert.deepEqual((await store.commits({}))[0].changes, changes);
    assert.deepEqual(
      (await store.read()).resources,
      changes.map(({ after }) => after),
    );
  });

  it('has a journal that only grows', async () => {
    await record(store, [creation('x:a')], { stack: 's' }, [Buffer.of(1)]);
    const columns = { entries: 'body', changes: 'body', touches: 'stack', blobs: 'hash' };
    for (const [table, column] of Object.entries(columns)) {
      await assert.rejects(alter(store, `DELETE FROM ${table}`), /append-only/);
      await assert.rejects(alter(store, `UPDATE ${table} SET ${column} = ''`), /append-only/);
    }
  });

  it('calls a record that is not JSON damage', async () => {
    await alter(store, "INSERT INTO resources VALUES ('x:a', '{')");
    await assert.rejects(store.read(), /SY003.*restore it from a backup/);
  });

  it('shelves any text, and lists it by an exact prefix in order', async () => {
    const keys = [...AWKWARD, '', 'B', 'a', '_', '%'].map((text) => `p/${text}`).sort();
    for (const key of ['p', 'P/a', 'p0', ...keys]) await store.shelf.update(key, () => key);
    assert.deepEqual(
      await store.shelf.list('p/'),
      keys.map((key) => [key, key]),
    );
    assert.deepEqual(await store.shelf.list('p/%'), [['p/%', 'p/%']]);
    await store.shelf.update('p', () => undefined);
    await store.shelf.update('p0', () => '');
    assert.deepEqual([await store.shelf.get('p'), await store.shelf.get('p0')], [undefined, '']);
  });

  it('loses no update of the shelf to a race, and passes on what an update throws', async () => {
    const writers = [store, await open()];
    const count = (value = '0') => String(Number(value) + 1);
    await Promise.all(
      Array.from({ length: 30 }, (_, n) => writers[n % 2].shelf.update('n', count)),
    );
    await assert.rejects(
      store.shelf.update('n', () => assert.fail('mine')),
      { message: 'mine' },
    );
    assert.equal(await store.shelf.get('n'), '30');
  });

  describe('backup and restore', () => {
    const kept = Buffer.from('content that no change refers to');
    async function populate(at = location) {
      const system = await scratchSystem(at);
      await system.apply('name: s\ndatasets: { APP.LIB: { type: PDS, members: { B: b, A: a } } }');
      await system.plane.close();
      const populated = await open(at);
      await record(populated, [], { message: 'a\0\ud800' }, [kept]);
      await populated.shelf.update('password/\0', () => 'hash\ud800');
      return populated;
    }

    it('move history, content and the shelf, through a file that only its owner reads', async () => {
      await populate();
      const large = [1, 2, 3].map((fill) => Buffer.alloc(3 * 2 ** 20, fill));
      const many = Array.from({ length: 1100 }, (_, n) => Buffer.from(String(n)));
      await record(store, [], {}, [...large, ...many]);
      const [file, target] = [scratchFile(), await blank()];
      const copy = await copySystem(location, file);
      assert.equal(copy.head, (await store.head()).hash);
      assert.equal(statSync(file).mode & 0o777, 0o600);
      assert.deepEqual(readdirSync(path.dirname(file)), ['system.db']);
      await copySystem(file, target);
      const restored = await open(target);
      assert.deepEqual(await everything(restored), await everything(store));
      for (const blob of [kept, ...large, ...many])
        assert.ok(blob.equals((await restored.blob(hashBlob(blob))) ?? Buffer.of()));
      await assert.rejects(alter(restored, 'DELETE FROM entries'), /append-only/);
    });

    it('take one state while writers go on', async () => {
      await populate();
      const before = await everything(store);
      const stage = new SqliteStore(':memory:');
      const busy: Engine = Object.create(store.engine);
      busy.transact = async (mode, work) => {
        const result = await store.engine.transact(mode, work);
        const { sequence } = await store.head();
        await record(store, [creation(`x:${sequence}`)], { stack: 's' });
        await store.shelf.update('later', () => 'yes');
        return result;
      };
      await copyToStage(busy, stage.engine);
      assert.deepEqual(await everything(stage), before);
    });

    it('never overwrite history, even history that is made meanwhile', async () => {
      const before = await everything(await populate());
      const file = scratchFile();
      const other = await populate(file);
      for (const source of [file, location])
        assert.deepEqual(codesOf(await refusalOf(() => copySystem(source, location))), ['SY061']);
      await assert.rejects(copyFromStage((other as SqliteStore).engine, store.engine), /SY061/);
      assert.deepEqual(await everything(store), before);
    });

    it('leave the target as it was when they are interrupted', async () => {
      await StoredPlane.open(store);
      const before = await everything(store);
      const stage = (await populate(scratchFile())) as SqliteStore;
      await alter(stage, 'DROP TABLE blobs');
      await assert.rejects(copyFromStage(stage.engine, store.engine), /no such table: blobs/);
      assert.deepEqual(await everything(store), before);
      await assert.rejects(alter(store, 'DELETE FROM entries'), /append-only/);
    });

    for (const [damage, code] of [
      ["DELETE FROM resources WHERE id = 'member:APP.LIB(A)'", 'SY104'],
      ['DELETE FROM blobs', 'SY105'],
      [`UPDATE blobs SET data = 'x' WHERE hash = '${hashBlob(kept)}'`, 'SY105'],
      ['DELETE FROM entries', 'SY063'],
    ]) {
      it(`refuse, and leave no file, after: ${damage.slice(0, 40)}`, async () => {
        await alter(await populate(), ...store.engine.triggers.lift, damage);
        const file = scratchFile();
        assert.equal(codesOf(await refusalOf(() => copySystem(location, file)))[0], code);
        assert.deepEqual(readdirSync(path.dirname(file)), []);
      });
    }

    it('are noticed by a plane that followed the journal that they replace', async () => {
      const file = scratchFile();
      const source = await populate(file);
      await record(store, [creation('dataset:GONE')]);
      const plane = await StoredPlane.open(store);
      await plane.withSnapshot(() => undefined);
      await copySystem(file, location);
      const seen = await plane.withSnapshot(({ existing }) => existing.all());
      assert.deepEqual(seen, (await source.read()).resources);
      assert.deepEqual((await plane.withSnapshot(verifySystem)).diagnostics, []);
    });
  });
}
