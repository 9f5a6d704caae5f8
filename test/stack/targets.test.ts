import assert from 'node:assert/strict';
import { planMarkdown } from '../../src/report/markdown';
import { plain } from '../../src/report/style';
import { planLines } from '../../src/report/text';
import { problemsOf, scratchSystem, stackOf } from '../support/system';

describe('assumes', () => {
  it('is a list or a map, which overrides add to, replace in and withdraw from', () => {
    const { assumes = [], diagnostics } = stackOf(`
      vars: { hlq: pay }
      assumes:
        dataset:\${hlq}.a: { type: PS }
        dataset:B: { type: PS }
        racf.identity:ops:
        racf.group:GONE: {}
      environments:
        dev:
          overrides:
            assumes: { dataset:B: { type: PDS }, racf.group:GONE: null }
      ---
      assumes: [racf.user:ann, dataset:PAY.A]`);
    assert.deepEqual(diagnostics, []);
    assert.deepEqual(
      assumes.map(({ target, attributes }) => [target, attributes]),
      [
        ['dataset:PAY.A', { type: 'PS' }],
        ['dataset:B', { type: 'PDS' }],
        ['racf.identity:OPS', undefined],
        ['racf.user:ANN', undefined],
      ],
    );
  });

  for (const [yaml, expected] of [
    ['assumes: [PAY]', 'SC011 1:11'],
    ['assumes: [racf.grop:PAY]', 'SC010 1:11'],
    ['assumes: { dataset:A: PS }', 'ST010 1:23'],
    ['assumes: { dataset:A: { type: PS, lrcl: 80 } }', 'SC001 1:35'],
    ['assumes: { racf.group:SYS1: { bad: 1 } }', 'SC001 1:31'],
    ['assumes: { dataset:A: { type: PS }, dataset:a: { type: PS } }', 'ST020 1:37'],
    ['assumes: { cics.program:R/*/P: { language: COBOL } }', 'ST016 1:12'],
    ['assumes: { dataset:A: null }', 'ST023 1:12'],
  ] as const) {
    it(`refuses ${yaml}`, () => {
      const found = problemsOf(yaml).map(({ code, line, column }) => `${code} ${line}:${column}`);
      assert.deepEqual(found, [expected]);
    });
  }

  it('shows its stand-ins as such in every format', async () => {
    const report = await (await scratchSystem()).plan('assumes: [racf.group:PAY]');
    assert.deepEqual(
      report.changes.map(({ action, standIn }) => [action, standIn]),
      [['create', true]],
    );
    assert.match(
      [...planLines(report, plain)].join('\n'),
      /^\+ stand in racf.group:PAY[^]*1 to stand in/,
    );
    assert.ok(planMarkdown(report).includes('**stand in** `racf.group:PAY`'));
  });

  it('is not confused with what a rollback restores', async () => {
    const system = await scratchSystem();
    await system.apply('datasets: { A.LIB: { type: PDSE } }');
    await system.put('A.LIB(MINE)', 'DATA\n');
    await system.destroy('test', { allowDataLoss: true });
    const report = await system.rollback('test', 1);
    assert.deepEqual(
      report.changes.map(({ standIn, restored }) => [standIn, restored]),
      [
        [undefined, undefined],
        [undefined, true],
      ],
    );
    assert.ok([...planLines(report, plain)].includes('+ restore member:A.LIB(MINE)'));
  });
});

describe('adopt', () => {
  it('consents for its own entry, and the hazard says so', async () => {
    const system = await scratchSystem();
    await system.apply('assumes: [racf.group:A, racf.group:B]');
    const { changes } = await system.plan('racf: { groups: { A: { adopt: true }, B: {} } }');
    assert.deepEqual(
      changes.map(({ hazards }) => hazards.map(({ message }) => message.includes('--adopt'))),
      [[false], [true]],
    );
    await system.apply('racf: { groups: { A: { adopt: true } } }');
    assert.equal((await system.show('racf.group:A')).owner, 'test');
  });
});
