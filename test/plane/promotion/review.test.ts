// What a promotion shows its reviewer, and how it fits with packages, merges and JCL.
import assert from 'node:assert/strict';
import { propose } from '../../../src/api/applying';
import { mergePlanner } from '../../../src/api/merge';
import { nextStage } from '../../../src/api/packages';
import { planBackout } from '../../../src/plane/packages/backout';
import type { PlanReport } from '../../../src/report/describe';
import { planMarkdown } from '../../../src/report/markdown';
import { planLines } from '../../../src/report/text';
import { governedSystem, refusedWith } from '../../support/packages';
import { carryOut, payroll, promotion, withHierarchy } from '../../support/promotion';
import { assertRoundTrip, submit } from '../../support/round-trip';
import type { ScratchSystem } from '../../support/system';

const TWO_STAGES = 'DEV: { promotesTo: PROD }, PROD: {}';
/** A module with no source has no base, so it replaces another only with consent. */
const OVERLAY = { overlay: true, allowDataLoss: true };
const GROUP = '{ programs: { M: {} } }';

const textOf = (report: PlanReport) => [...planLines(report, (text) => text)].join('\n');

/** PROD holds the first version of a member, and DEV the second. */
async function edited(yaml: string, type: string, system?: ScratchSystem) {
  const pay = await withHierarchy(yaml, system);
  await pay.write(`PAY.DEV.${type}(M)`, 'old\n');
  await pay.promote('DEV');
  if (type !== 'LOAD') {
    await pay.checkout('DEV', `${type}(M)`);
    await pay.unlock('DEV', `${type}(M)`);
  }
  await pay.write(`PAY.DEV.${type}(M)`, 'new\n');
  return pay;
}

describe("a promotion's impact", () => {
  const usersIn = ({ impact }: PlanReport) =>
    Object.fromEntries(impact.map(({ id, usedBy }) => [id, usedBy.map((user) => user.id)]));
  const regions = (dev = GROUP) =>
    payroll(
      'DEV: { promotesTo: PROD, cics: { regions: D } }, PROD: { cics: { regions: P } }',
      undefined,
      `cics: { D: { groups: { G: ${dev} } }, P: { groups: { G: ${GROUP} } } }`,
    );
  const inProduction = { 'member:PAY.PROD.LOAD(M)': ['cics.program:P/G/M'] };

  it('is on the regions of the stage that gets other content', async () => {
    const pay = await edited(regions(), 'LOAD');
    assert.deepEqual(usersIn(await pay.promote('DEV', [], OVERLAY)), inProduction);
  });

  it('is never through an earlier level', async () => {
    const pay = await edited(
      payroll(TWO_STAGES, undefined, `cics: { X: { groups: { G: ${GROUP} } } }`),
      'LOAD',
    );
    await pay.promote('DEV', [], OVERLAY);
    await pay.write('PAY.DEV.LOAD(M)', 'newer\n');
    const used = Object.keys(usersIn(await pay.promote('DEV', [], OVERLAY)));
    assert.deepEqual(used, ['member:PAY.PROD.LOAD(M)']);
  });

  it('is on a region that loads only from the library that the module leaves', async () => {
    const dev = '{ programs: { M: {} }, libraries: { L: { dsname01: PAY.DEV.LOAD } } }';
    const pay = await edited(regions(dev), 'LOAD');
    assert.deepEqual(usersIn(await pay.promote('DEV', [], OVERLAY)), {
      'member:PAY.DEV.LOAD(M)': ['cics.program:D/G/M'],
      ...inProduction,
    });
  });

  it('tells the stages of a shared region apart by their groups', async () => {
    const stack = payroll(
      'DEV: { promotesTo: PROD, cics: { regions: R, groups: D } }, PROD: { cics: { regions: R, groups: P } }',
      undefined,
      `cics: { R: { groups: { D: ${GROUP}, P: ${GROUP} } } }`,
    );
    const pay = await withHierarchy(stack);
    await pay.write('PAY.PROD.LOAD(M)', 'old');
    await pay.write('PAY.DEV.LOAD(M)', 'new');
    assert.deepEqual(usersIn(await pay.write('PAY.PROD.LOAD(M)', 'newer')), {
      'member:PAY.PROD.LOAD(M)': ['cics.program:R/P/M'],
    });
  });
});

describe("a promotion's plan", () => {
  const diffsIn = ({ changes }: PlanReport) =>
    changes.flatMap(({ id, content }) => (content?.diff ? [[id, ...content.diff.slice(1)]] : []));

  it('has the diff of the source that it overwrites, and none of a load module', async () => {
    const source = await edited(payroll(TWO_STAGES), 'CPY');
    assert.deepEqual(diffsIn(await source.promote('DEV')), [
      ['member:PAY.PROD.CPY(M)', '-old', '+new'],
    ]);
    const load = await edited(payroll(TWO_STAGES), 'LOAD');
    assert.deepEqual(diffsIn(await load.promote('DEV', [], OVERLAY)), []);
  });

  it('shows people the locks of accounting records, and counts the rest', async () => {
    const pay = await edited(payroll(TWO_STAGES), 'CPY');
    const promoted = await pay.promote('DEV');
    assert.ok(promoted.changes.some(({ kind }) => kind === 'accounting'));
    for (const shown of [textOf(promoted), planMarkdown(promoted).join('\n')]) {
      assert.doesNotMatch(shown, /accounting:/);
      assert.match(shown, /and \d accounting records?,/);
    }
    const checkedOut = textOf(await pay.checkout('DEV', 'CPY(M)'));
    assert.match(checkedOut, /lockedBy: ALICE/);
    assert.doesNotMatch(checkedOut, /hash/);
    assert.match(textOf(await pay.unlock('DEV', 'CPY(M)')), /lockedBy: ALICE -> \(not set\)/);
  });

  it('is refused after a change above, until that is merged', async () => {
    const pay = await withHierarchy(payroll(TWO_STAGES));
    await pay.write('PAY.PROD.CPY(M)', 'a\nb\nc\n');
    await pay.checkout('DEV', 'CPY(M)');
    await pay.write('PAY.DEV.CPY(M)', 'MINE\nb\nc\n');
    await pay.write('PAY.PROD.CPY(M)', 'a\nb\nTHEIRS\n', 'BOB');
    assert.equal(await refusedWith(() => pay.promote('DEV')), 'PM022');
    await carryOut(pay, mergePlanner(['PAY', 'CPY(M)'], { stage: 'DEV' }), { allowDataLoss: true });
    await pay.promote('DEV');
    assert.equal(await pay.cat('PAY.PROD.CPY(M)'), 'MINE\nb\nTHEIRS\n');
  });
});

describe("a promotion's backout", () => {
  async function executed() {
    const { system, packages } = await governedSystem('');
    const pay = await edited(payroll(TWO_STAGES), 'CPY', system);
    await packages.create('P', promotion('DEV'), {}, 'ALICE');
    await packages.execute('P');
    const hazards = async () => {
      const { report } = await propose(pay.plane, (now) => planBackout(now, 'P'), {
        warranted: true,
      });
      return report.changes.flatMap(({ id, hazards }) => hazards.map(({ code }) => [code, id]));
    };
    return { pay, packages, hazards };
  }

  it('has no hazard for what the package wrote, and needs no consent', async () => {
    const { pay, packages, hazards } = await executed();
    assert.deepEqual(await hazards(), []);
    await packages.backOut('P', 'ALICE');
    assert.equal(await pay.cat('PAY.PROD.CPY(M)'), 'old\n');
  });

  it('has both for what was written since', async () => {
    const { pay, packages, hazards } = await executed();
    await pay.write('PAY.PROD.CPY.B001(OTHER)', 'kept by hand');
    assert.deepEqual(await hazards(), [['DATA_LOSS', 'member:PAY.PROD.CPY.B001(OTHER)']]);
    assert.match(await refusedWith(() => packages.backOut('P', 'ALICE')), /^PL/);
  });
});

describe("a promotion's JCL", () => {
  const jobsFor = (type: string) =>
    assertRoundTrip(
      (system) => edited(payroll(TWO_STAGES), type, system),
      promotion('DEV', [], OVERLAY),
    );

  it('copies a load module to its earlier level with IEBCOPY', async () => {
    const { apply } = await jobsFor('LOAD');
    assert.doesNotMatch(apply.text, /plain blocks|REPRO|ICETOOL/);
  });

  it('copies a load module to a non-key stage with IEBCOPY, from where it stays', async () => {
    const stages = 'DEV: { promotesTo: QA }, QA: { key: false, promotesTo: PROD }, PROD: {}';
    const { apply } = await assertRoundTrip(
      async (system) => {
        const pay = await withHierarchy(payroll(stages), system);
        await pay.write('PAY.DEV.LOAD(M)', 'new\n');
      },
      promotion('DEV', []),
    );
    assert.match(apply.text, /PGM=IEBCOPY[^]*DSN=PAY\.DEV\.LOAD,/);
    assert.doesNotMatch(apply.text, /plain blocks|REPRO|ICETOOL/);
  });

  it('backs out around new work in the stage that was left, and so does not warn of it', async () => {
    const { apply, backout } = await jobsFor('CPY');
    assert.doesNotMatch(backout.text, /^\/\/\*.*PAY\.DEV/m);
    const pay = await edited(payroll(TWO_STAGES), 'CPY');
    await submit(pay, apply.text);
    await pay.write('PAY.DEV.CPY(M)', 'next\n');
    await submit(pay, backout.text);
    assert.equal(await pay.cat('PAY.PROD.CPY(M)'), 'old\n');
    assert.equal(await pay.cat('PAY.DEV.CPY(M)'), 'next\n');
  });
});

describe('a remade promotion of CICS definitions', () => {
  const stage = (name: string) =>
    `cics: { regions: ${name}, groups: ${name}PAY, rules: [{ rewrite: group, to: ${name}PAY }] }`;
  const STACK = payroll(
    `DEV: { promotesTo: QA, cics: { regions: D, groups: DPAY } }, QA: { promotesTo: PROD, ${stage('Q')} }, PROD: { ${stage('P')} }`,
    undefined,
    `cics: { D: { groups: { DPAY: ${GROUP} } }, Q: {}, P: {} }`,
  );

  async function executed() {
    const { system, packages } = await governedSystem('', STACK);
    await packages.create('P', promotion('DEV', ['GROUP(DPAY)']));
    await packages.execute('P');
    const inQa = async (command: string) => {
      const step = `//S EXEC PGM=DFHCSDUP\n//DFHCSD DD DSN=Q.DFHCSD,DISP=SHR\n//SYSPRINT DD SYSOUT=*`;
      const [job] = await submit(system, `//J JOB\n${step}\n//SYSIN DD *\n ${command}\n/*\n`);
      assert.equal(job?.returnCode, 0);
    };
    const remake = async () => carryOut(system, (await nextStage(system.plane, 'P')).planner);
    return { system, inQa, remake };
  }

  it('takes those that went, under their new names, and no others', async () => {
    const { system, inQa, remake } = await executed();
    await inQa('DEFINE PROGRAM(UNTRIED) GROUP(QPAY)');
    await remake();
    const programs = (await system.view()).ofKind('cics.program').map(({ id }) => id);
    assert.deepEqual(
      programs.filter((id) => id.includes(':P/')),
      ['cics.program:P/PPAY/M'],
    );
  });

  for (const command of [
    'ALTER PROGRAM(M) GROUP(QPAY) CEDF(NO)',
    'DELETE PROGRAM(M) GROUP(QPAY)',
  ]) {
    it(`is refused after ${command}`, async () => {
      const { inQa, remake } = await executed();
      await inQa(command);
      assert.equal(await refusedWith(remake), 'GV050');
    });
  }
});
