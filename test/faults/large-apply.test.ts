// With --yes, a second thread writes so large a plan while it is being printed.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { commandEnvironment, commandPath, ironplan, writeFiles } from '../support/command';
import { describeOnPosix, ironplanUnder, stateOf, subject, SYSTEM, using } from './subject';

const PROGRAMS = 20_000;
const LINE = 'apply large.yaml --yes';

/** As a terminal does when it is held. */
const HOLD_OUTPUT = `const write = process.stdout.write.bind(process.stdout);
process.stdout.write = (text) => (require('fs').readFileSync(0), write(text));`;

(availableParallelism() > 1 ? describeOnPosix : describe.skip)('a large apply', () => {
  let folder: string;
  let oldState;
  beforeEach(async () => {
    folder = await subject();
    const programs = Array.from({ length: PROGRAMS }, (_, n) => `P${n}: { language: COBOL }`);
    const stack = `name: large\ncics: { L: { groups: { G: { programs: { ${programs.join(', ')} } } } } }`;
    writeFiles(folder, { 'large.yaml': stack });
    oldState = await stateOf(folder);
  });

  /** It stays between its first write and its commit, until its input is closed. */
  async function stalled() {
    writeFiles(folder, { 'hold.cjs': HOLD_OUTPUT });
    const child = spawn(process.execPath, ['-r', './hold.cjs', commandPath, ...LINE.split(' ')], {
      cwd: folder,
      env: commandEnvironment,
    });
    while (!existsSync(path.join(folder, `${SYSTEM}-journal`))) {
      assert.equal(child.exitCode, null);
      await pause(5);
    }
    return child;
  }

  async function assertApplied(entries: number) {
    const state = await stateOf(folder);
    assert.equal(state.entries, oldState.entries + entries);
    assert.equal(state.resources.filter(({ owner }) => owner === 'large').length, PROGRAMS + 2);
  }

  it('ends whole at the new version', async () => {
    assert.equal(ironplanUnder({}, folder, `${LINE} > plan.txt`).status, 0);
    await assertApplied(1);
  });

  it('leaves the old version when it is killed before its plan has been printed', async () => {
    const child = await stalled();
    child.kill('SIGKILL');
    await once(child, 'exit');
    assert.deepEqual(await stateOf(folder), oldState);
  });

  it('lets another writer by while its output is held, and then goes on', async () => {
    const child = await stalled();
    const exited = once(child, 'exit');
    await using(folder, (system) => system.put('APP.LIB(C)', 'meanwhile'));
    assert.equal((await stateOf(folder)).entries, oldState.entries + 1);
    const printed = text(child.stdout);
    child.stdin.end();
    assert.deepEqual(await exited, [0, null]);
    assert.match(await printed, /Applied 20002 changes as version 1/);
    await assertApplied(2);
  });

  it('leaves the old version, and says why, when the disk fills', async () => {
    const fileLimit = statSync(path.join(folder, SYSTEM)).size + 2 ** 20;
    const { status, stderr } = ironplanUnder({ fileLimit }, folder, `${LINE} > /dev/null`);
    assert.match(stderr, /SY003 .* Nothing was changed\.\n +Free some disk space/);
    assert.equal(status, 1);
    assert.deepEqual(await stateOf(folder), oldState);
  });

  it('leaves the old version, and no other file, when it is refused after all', async () => {
    const { stderr } = ironplan(folder, ...LINE.split(' '), '--expect-digest', 'another');
    assert.match(stderr, /PL060/);
    assert.equal(existsSync(path.join(folder, `${SYSTEM}-journal`)), false);
    assert.deepEqual(await stateOf(folder), oldState);
  });
});
