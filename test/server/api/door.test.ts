import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import fc from 'fast-check';
import { fingerprint } from '../../../src/model/canonical';
import { hashBlob } from '../../../src/model/content';
import { writePlan } from '../../../src/plane/saved-plan';
import { projectRoot } from '../../support/command';
import { type ScratchServer, scratchServer } from '../../support/server';
import { codesOf } from '../../support/system';
import { library, planOf } from './support';

const published = JSON.parse(readFileSync(path.join(projectRoot, 'schemas/openapi.json'), 'utf8'));
const ajv = new Ajv({ strict: false }).addSchema(published, 'api');

describe('the API', () => {
  let server: ScratchServer;
  before(async () => (server = await scratchServer()));
  after(() => server.close());

  /** A GET, or with a body a POST. Every answer must be as the published description says. */
  async function call(route: string, body?: unknown) {
    const method = body === undefined ? 'get' : 'post';
    const response = await server.fetch(`/api/v1${route}`, {
      method,
      headers: body === undefined ? {} : { 'content-type': 'application/json' },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    const { status } = response;
    const json = status === 204 ? undefined : JSON.parse(await response.text());
    const described = `/api/v1${route.split('?')[0]}`.replaceAll('/', '~1');
    const answer = `${status === 200 ? 200 : 'default'}/content/application~1json/schema`;
    if (status !== 204) {
      const $ref = `api#/paths/${described}/${method}/responses/${answer}`;
      assert.ok(ajv.validate($ref, json), `${route}: ${ajv.errorsText()}`);
    }
    return { status, json, outcome: [status, ...codesOf(json?.diagnostics ?? [])].join(' ') };
  }

  const saved = async (yaml: string) =>
    JSON.parse(writePlan(await planOf(server.system.plane, yaml)));

  const sealed = (plan: object) => ({
    ...plan,
    checksum: fingerprint([{ ...plan, checksum: undefined }]),
  });

  it('gives anybody the description that is published', async () => {
    assert.deepEqual(await (await fetch(`${server.url}/api/v1/openapi.json`)).json(), published);
  });

  it('gives nothing else without credentials', async () => {
    for (const [route, methods] of Object.entries<object>(published.paths)) {
      for (const method of Object.keys(methods))
        assert.equal((await fetch(server.url + route, { method })).status, 401, route);
    }
  });

  it('commits a saved plan, and reports on it', async () => {
    const plan = await saved(library('PAY'));
    const { json } = await call('/acts/commit', { plan, message: 'First' });
    assert.deepEqual([json.entry.user, json.entry.digest], ['IBMUSER', plan.digest]);
    assert.equal((await call('/acts/commit', { plan })).outcome, '409 PL030 PL030');
    await server.system.put('PAY.PARMLIB(PARM)', 'TWO');

    const member = 'member:PAY.PARMLIB(PARM)';
    const owned = (await call('/resources?kind=member')).json.filter(
      ({ owner }: { owner: string }) => owner === 'pay',
    );
    assert.deepEqual(owned, [(await call(`/resource?id=${member.toLowerCase()}`)).json]);
    assert.equal((await call('/history?stack=pay')).json[0].message, 'First');
    const [drifted] = (await call('/drift?stack=pay')).json.changes;
    assert.deepEqual([drifted.id, drifted.user], [member, 'OUTSIDER']);
    assert.equal((await call('/verification')).json.valid, true);
    assert.equal((await call('/resource?id=dataset:NO.SUCH')).outcome, '422 SY020');
    for (const read of ['head', 'resources', 'entries', 'last-entry?complete=true', 'commits'])
      assert.equal((await call(`/store/${read}`)).status, 200);
  });

  it('takes a package through its life, and plans its backout itself', async () => {
    const [name, plan] = ['BONUS', await saved(library('PACK'))];
    assert.equal((await call('/acts/create-package', { name, plan })).outcome, '204');
    assert.equal((await call('/packages')).json[0].creator, 'IBMUSER');
    assert.equal((await call('/package?name=bonus')).json.plan.digest, plan.digest);
    assert.equal((await call('/acts/execute-package', { name })).json.entry.version, 1);
    assert.equal((await call('/acts/back-out', { name, plan })).outcome, '400 SV001');
    const { digest } = plan;
    assert.equal((await call('/acts/back-out', { name, digest })).outcome, '422 PL060');
    assert.equal((await call('/acts/back-out', { name })).json.entry.version, 2);
    assert.equal((await call('/acts/delete-package', { name })).outcome, '204');
    assert.deepEqual((await call('/packages')).json, []);
  });

  it('refuses what it would otherwise ignore or convert', async () => {
    const plan = await saved(library('STRICT'));
    const deep = `{"plan":${'['.repeat(100_000)}${']'.repeat(100_000)}}`;
    for (const body of [{ plan, user: 'ALICE' }, { plan, adopt: 'true' }, {}, '{', 'null', deep])
      assert.equal((await call('/acts/commit', body)).outcome, '400 SV001');
    for (const route of ['/resources?knid=member', '/whoami?x=1', '/store/entries?after=soon'])
      assert.equal((await call(route)).outcome, '400 SV001');
  });

  it('refuses a plan that contradicts itself', async () => {
    await server.system.apply(library('ODD'));
    const plan = await saved(library('ODD', 'TWO').replace('type: PDS', 'type: PDS, lrecl: 100'));
    const [dataset, member] = plan.changes;
    const withContent = (content: object) => ({
      changes: [dataset, { ...member, after: { ...member.after, content } }],
    });
    const torn = Buffer.from([0, 0, 0, 9, 1]);
    const faults = [
      { changes: [dataset, member, member] },
      { changes: [{ ...dataset, action: 'update' }, member] },
      { changes: [{ ...dataset, action: 'create' }, member] },
      { changes: [{ ...dataset, after: member.after }] },
      withContent({ ...member.after.content, longest: 1 }),
      withContent({ ...member.before.content, bytes: 1 }),
      {
        ...withContent({ hash: hashBlob(torn), records: 1, bytes: 9, longest: 9 }),
        content: [torn.toString('base64')],
      },
      { operation: 'package approve' },
    ];
    for (const fault of faults) {
      const { outcome } = await call('/acts/commit', { plan: sealed({ ...plan, ...fault }) });
      assert.match(outcome, /^422 (PL070|GV011)$/, JSON.stringify(fault));
    }
    const edited = { ...plan, message: 'Edited' };
    assert.equal((await call('/acts/commit', { plan: edited })).outcome, '422 PL042');
    assert.equal((await call('/acts/commit', { plan })).status, 200);
  });

  it('never fails on a damaged plan, and stays intact', async () => {
    const yaml = (round: number) => `
      name: fuzz${round}
      datasets: { FUZZ${round}.LIB: { type: PDS, members: { A: B } } }
      racf: { groups: { FUZZ${round}: {} }, users: { USER${round}: { dfltgrp: FUZZ${round} } } }`;
    const places = (node: unknown): [Record<string, unknown>, string][] =>
      typeof node !== 'object' || node === null
        ? []
        : Object.entries(node).flatMap(([key, inner]) => [
            [node as Record<string, unknown>, key] as [Record<string, unknown>, string],
            ...places(inner),
          ]);
    const junk = fc.constantFrom(undefined, null, '', 'x:y', 'member:', -1, 7, true, [], [{}], {});
    let round = 0;
    await fc.assert(
      fc.asyncProperty(fc.nat(), junk, fc.boolean(), async (pick, value, asPackage) => {
        const plan = await saved(yaml(round++));
        assert.equal(plan.changes.length > 3, true, JSON.stringify(plan.diagnostics));
        const all = places(plan);
        const [holder, key] = all[pick % all.length] ?? assert.fail();
        holder[key] = value;
        const body = { plan: sealed(JSON.parse(JSON.stringify(plan))) };
        const { status } = await (asPackage
          ? call('/acts/create-package', { ...body, name: `P${round}` })
          : call('/acts/commit', body));
        assert.ok(status < 500, `${key} = ${JSON.stringify(value)}`);
      }),
      { seed: 8, numRuns: 200 },
    );
    assert.deepEqual(await server.system.verify(), []);
    assert.equal((await call('/packages')).status, 200);
  });
});
