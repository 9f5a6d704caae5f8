import assert from 'node:assert/strict';
import { KindProvider } from '../../../providers/runtime/kind-provider';
import { PulumiRun } from '../../../providers/runtime/run';
import { installEdits } from '../../../src/kinds/cics/runtime';
import { userKind } from '../../../src/kinds/racf/user';
import type { PlanReport } from '../../../src/report/describe';
import { scratchFolder } from '../../support/command';
import { scratchSystem } from '../../support/system';

const stack = (body: object, name = 'test') => JSON.stringify({ name, ...body });
const racf = (more: object) => ({ racf: { groups: { PAY: {} }, ...more } });
const dataSetProfiles = (DATASET: object) => racf({ profiles: { DATASET } });
const SEQUENTIAL = { type: 'PS', recfm: 'FB', lrecl: 80 };

function linesOf({ changes, diagnostics }: PlanReport, wanted: string) {
  assert.deepEqual(
    diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  );
  return changes.flatMap(({ id, hazards }) =>
    hazards.filter(({ code }) => code === wanted).map(({ message }) => `${id} ${message}`),
  );
}

/** The hazards with one code on the way from one stack to another, perhaps after an install. */
async function hazards(code: string, from: object, to: object, install?: string) {
  const system = await scratchSystem();
  await system.apply(stack(from), { adopt: true });
  if (install) await system.edit((view) => installEdits(view, install));
  return linesOf(await system.plan(stack(to)), code);
}

function assertLines(lines: string[], ...expected: RegExp[]) {
  assert.equal(lines.length, expected.length, lines.join('\n'));
  for (const [index, pattern] of expected.entries()) assert.match(lines[index] ?? '', pattern);
}

describe('the hazard UACC_WIDENED', () => {
  const widening = (from: object, to: object) =>
    hazards('UACC_WIDENED', dataSetProfiles(from), dataSetProfiles(to));

  const cases: Record<string, [object, object, ...RegExp[]]> = {
    'a higher UACC': [{}, { uacc: 'READ' }, /^racf.profile.* from NONE to READ: UACC on/],
    'a lower UACC': [{ uacc: 'UPDATE' }, { uacc: 'READ' }],
    'a permit for a group': [{}, { access: { PAY: 'ALTER' } }],
    'ID(*)': [{}, { access: { '*': 'UPDATE' } }, /^racf.permit.* to UPDATE: ID\(\*\)/],
    'WARNING mode': [{}, { warning: true }, /to ALTER: WARNING/],
    'a conditional ID(*)': [
      {},
      { when: { PROGRAM: { P: { '*': 'READ' } } } },
      /WHEN\(PROGRAM\(P\)\)/,
    ],
    'the end of an ID(*) that held the UACC back': [
      { uacc: 'READ', access: { '*': 'NONE' } },
      { uacc: 'READ' },
      /^racf.permit.* from NONE to READ/,
    ],
    'a higher UACC that WARNING masks': [
      { warning: true },
      { warning: true, uacc: 'READ' },
      /Its UACC rises/,
    ],
  };
  for (const [name, [from, to, ...expected]] of Object.entries(cases)) {
    it(`${expected.length > 0 ? 'marks' : 'passes'} ${name}`, async () => {
      assertLines(await widening({ 'PAY.**': from }, { 'PAY.**': to }), ...expected);
    });
  }

  it('compares a new or deleted profile with what else covers its names', async () => {
    const [closed, open] = [{ 'PAY.**': {} }, { 'PAY.**': { uacc: 'READ' } }];
    assertLines(await widening({}, open));
    assertLines(
      await widening(closed, { ...closed, 'PAY.A.*': { uacc: 'READ' } }),
      /PAY.A.\* rises/,
    );
    assertLines(
      await widening({ ...open, 'PAY.A.*': {} }, open),
      /^racf.profile:DATASET\/PAY.A.\* /,
    );
  });

  it('sees the part of a new profile that a stricter one covered', async () => {
    const site = { 'PAY.**': { uacc: 'READ' }, 'PAY.*.SECRET': {} };
    const lines = await widening(site, { ...site, 'PAY.TEST.**': { uacc: 'READ' } });
    assertLines(lines, /PAY\.TEST\.SECRET rises from NONE to READ/);
  });

  it('marks a class that is made inactive, and PROTECTALL turned off', async () => {
    const site = (active: boolean, protectall: string) =>
      racf({ classes: { FACILITY: { active } }, options: { protectall } });
    const lines = await hazards('UACC_WIDENED', site(true, 'FAILURES'), site(false, 'NO'));
    assertLines(lines, /^racf.options.* from NONE to ALTER/, /^racf.class.* is not active/);
  });
});

describe('the hazard PRIVILEGE_GRANTED', () => {
  const user = (attributes: object) =>
    racf({ users: { ANN: { defaultGroup: 'SYS1', ...attributes } } });
  const granting = (from: object, to: object) => hazards('PRIVILEGE_GRANTED', user(from), user(to));

  it('names what a user gains, and nothing that it had', async () => {
    assertLines(
      await hazards('PRIVILEGE_GRANTED', racf({}), user({ special: true })),
      /gains SPECIAL/,
    );
    const all = { special: true, operations: true, auditor: true };
    assertLines(await granting({ special: true }, all), /ANN gains OPERATIONS and AUDITOR\./);
    assertLines(await granting(all, { special: true }));
  });

  it('sees authority that comes through a connect or a resume', async () => {
    const groups = { PAY: { operations: true } };
    assertLines(await granting({}, { groups }), /^racf.connect.* group-OPERATIONS in PAY/);
    assertLines(
      await granting({ groups, revoked: true }, { groups }),
      /^racf.user.* resumed with group-/,
    );
    assertLines(
      await granting({ special: true, revoked: true }, { special: true }),
      /resumed with SPECIAL/,
    );
    assertLines(await granting({ revoked: true }, {}));
  });

  it('marks a trusted started task', async () => {
    const to = racf({ profiles: { STARTED: { 'JOB.*': { stdata: { trusted: true } } } } });
    assertLines(await hazards('PRIVILEGE_GRANTED', racf({}), to), /gains TRUSTED/);
  });
});

describe('the hazard NO_PROFILE', () => {
  const datasets = { 'PAY.A.DATA': SEQUENTIAL, 'PAY.B.DATA': SEQUENTIAL };
  const site = (profiles: object) => ({ datasets, ...dataSetProfiles(profiles) });

  it('names the data sets that a deleted profile leaves bare', async () => {
    const both = site({ 'PAY.**': {}, 'PAY.A.*': {} });
    const lines = await hazards('NO_PROFILE', both, site({ 'PAY.A.*': {} }));
    assertLines(lines, /PAY.\*\* It leaves PAY.B.DATA with no RACF profile, so any user has ALTER/);
    assertLines(await hazards('NO_PROFILE', both, site({ 'PAY.**': {} })));
    assertLines(await hazards('NO_PROFILE', both, racf({})));
  });

  it('marks a new data set only where profiles are expected', async () => {
    assertLines(await hazards('NO_PROFILE', {}, { datasets }));
    assertLines(await hazards('NO_PROFILE', {}, site({ 'PAY.A.*': {} })), /^dataset:PAY.B.DATA/);
    const system = await scratchSystem();
    await system.apply(stack(dataSetProfiles({ 'PAY.A.*': {} }), 'security'));
    const plan = await system.plan(stack({ datasets: { ...datasets, 'OTHER.DATA': SEQUENTIAL } }));
    assertLines(linesOf(plan, 'NO_PROFILE'), /^dataset:PAY.B.DATA/);
  });

  it('marks a transaction that leaves its grouping profile', async () => {
    const grouping = (members: string[]) => racf({ profiles: { GCICSTRN: { PAYT: { members } } } });
    const lines = await hazards('NO_PROFILE', grouping(['PAY1', 'PAY2']), grouping(['PAY1']));
    assertLines(lines, /leaves TCICSTRN PAY2 with no/);
  });
});

describe('the hazard NEEDS_REFRESH', () => {
  it('gives each command once, and none for a discrete profile read from the database', async () => {
    const profiles = {
      DATASET: { 'PAY.**': { access: { PAY: 'READ' } }, 'PAY.ONE': {} },
      FACILITY: { 'BPX.DAEMON': {} },
      GCICSTRN: { PAYT: { members: ['PAY1'] } },
      JESSPOOL: { 'A.*': {} },
      OPERCMDS: { 'MVS.STOP': {} },
      PROGRAM: { PAYMAIN: {} },
    };
    const lines = await hazards('NEEDS_REFRESH', racf({}), racf({ profiles }));
    assertLines(
      lines,
      /and 1 more .*GENERIC\(DATASET\)/,
      /RACLIST\(TCICSTRN\)/,
      /RACLIST\(OPERCMDS\)/,
      /WHEN\(PROGRAM\)/,
    );
  });
});

describe('the hazards of CICS', () => {
  const program = (language: string) => ({ programs: { MAIN: { language } } });
  const groups = { OLD: program('COBOL'), NEW: program('PLI') };
  const region = (body: object) => ({ cics: { R: body } });
  const listed = (...L: string[]) => region({ groups, lists: { L } });

  it('marks a definition that a new one or a new order shadows, once', async () => {
    const alone = region({ groups: { ...groups, NEW: {} }, lists: { L: ['OLD', 'NEW'] } });
    assertLines(
      await hazards('SHADOWED', alone, listed('OLD', 'NEW')),
      /^cics.program:R\/NEW\/MAIN In list L, PROGRAM MAIN of group OLD is shadowed by .* NEW/,
    );
    const reordered = await hazards('SHADOWED', listed('OLD', 'NEW'), listed('NEW', 'OLD'));
    assertLines(reordered, /^cics.listentry.* group NEW is shadowed by .* OLD/);
    assertLines(await hazards('SHADOWED', listed('OLD', 'NEW'), listed('X', 'OLD', 'NEW')));
    assertLines(
      await hazards('SHADOWED', {}, region({ groups, lists: { A: ['OLD'], B: ['NEW'] } })),
    );
  });

  it('follows grplist, and knows the types of which the first stays', async () => {
    const file = (dsname: string) => ({ files: { F: { dsname } } });
    const files = { OLD: file('A.OLD'), NEW: file('A.NEW') };
    const site = (...grplist: string[]) =>
      region({ grplist, groups: files, lists: { A: ['OLD'], B: ['NEW'] } });
    const lines = await hazards('SHADOWED', site('A'), site('A', 'B'));
    assertLines(lines, /^cics.region:R In the grplist of R, FILE F of group NEW is shadowed/);
  });

  it('marks a change to a definition that is shadowed already', async () => {
    const to = region({ groups: { ...groups, OLD: program('C') }, lists: { L: ['OLD', 'NEW'] } });
    assertLines(await hazards('SHADOWED', listed('OLD', 'NEW'), to), /^cics.program:R\/OLD/);
  });

  it('finds the one shadow, and the one stale copy, among very many definitions', async () => {
    const many = (language: string) =>
      Object.fromEntries(Array.from({ length: 1100 }, (_, n) => [`P${n}`, { language }]));
    const site = (language: string, NEW: object = {}) =>
      region({ groups: { OLD: { programs: many(language) }, NEW }, lists: { L: ['OLD', 'NEW'] } });
    assertLines(
      await hazards('SHADOWED', {}, site('C', { mapsets: { P1099: {} } })),
      /PROGRAM P1099 of group OLD is shadowed by MAPSET P1099 of group NEW/,
    );
    const pools = { lsrpools: { A: { lsrpoolnum: 3 } } };
    const groups = {
      OLD: { programs: many('C'), ...pools },
      NEW: { lsrpools: { B: pools.lsrpools.A } },
    };
    assertLines(
      await hazards('SHADOWED', {}, region({ groups, lists: { L: ['OLD', 'NEW'] } })),
      /LSRPOOL A of group OLD is shadowed by LSRPOOL B of group NEW/,
    );
    assertLines(
      await hazards('NEEDS_INSTALL', site('C'), site('PLI'), 'cics.program:R/OLD/P7'),
      /^cics.program:R\/OLD\/P7 /,
    );
  });

  it('marks an installed copy that the plan leaves behind', async () => {
    const site = (G: object) => region({ groups: { G } });
    const stale = (to: object) =>
      hazards('NEEDS_INSTALL', site(program('COBOL')), site(to), 'cics.group:R/G');
    assertLines(await stale(program('PLI')), /until it is installed again/);
    assertLines(await stale({}), /until cics.installed:R\/PROGRAM\/MAIN is discarded/);
    assertLines(await stale({ ...program('PLI'), install: true }));
    assertLines(await hazards('NEEDS_INSTALL', site(program('COBOL')), site(program('PLI'))));
    const overtaken = await hazards(
      'NEEDS_INSTALL',
      listed('OLD'),
      listed('OLD', 'NEW'),
      'cics.list:R/L',
    );
    assertLines(overtaken, /until group NEW is installed/);
  });

  it('marks a changed module of an installed program', async () => {
    const site = (text: string, MAIN: object = {}) => ({
      datasets: {
        'PAY.LOAD': { ...SEQUENTIAL, type: 'PDSE', members: { MAIN: text, OTHER: text } },
      },
      ...region({
        groups: {
          G: { install: true, programs: { MAIN }, libraries: { LIB: { dsname01: 'PAY.LOAD' } } },
        },
      }),
    });
    assertLines(await hazards('NEEDS_NEWCOPY', site('1'), site('2')), /^member:PAY.LOAD\(MAIN\)/);
    assertLines(await hazards('NEEDS_NEWCOPY', {}, site('1')));
    assertLines(
      await hazards('NEEDS_NEWCOPY', site('1', { reload: true }), site('2', { reload: true })),
    );
  });
});

describe('a Pulumi preview', () => {
  it('warns of the hazards of an update', async () => {
    const run = new PulumiRun(scratchFolder(), {});
    const warnings: string[] = [];
    const provider = new KindProvider(userKind, run, (text) => warnings.push(text));
    const ann = (special: boolean) => {
      const attributes = { defaultGroup: 'SYS1', special };
      return { format: 1, stack: 'app/dev', declaredBy: 'urn:ann', name: 'ANN', attributes };
    };
    await provider.create(ann(false));
    await provider.diff('racf.user:ANN', ann(false), ann(true));
    await run.close();
    assertLines(warnings, /PRIVILEGE_GRANTED racf.user:ANN.*gains SPECIAL/s);
  });
});
