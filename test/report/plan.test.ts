import assert from 'node:assert/strict';
import { lineDiff } from '../../src/report/line-diff';
import { coloured, plain, table } from '../../src/report/style';
import { attributeLines, changeLines, diagnosticLines, planLines } from '../../src/report/text';
import { content, gain, report, risky, update } from './reports';

const long = 'X'.repeat(40);

describe('a plan as text', () => {
  it('keeps a short nested value on one line', () => {
    assert.deepEqual(attributeLines('space', { unit: 'CYL', release: true }), [
      'space: { unit: CYL, release: YES }',
    ]);
  });

  it('gives each entry of a long value a line', () => {
    assert.deepEqual(attributeLines('stages', { A: { key: true }, B: { codes: [long, long] } }), [
      'stages.A: { key: YES }',
      `stages.B.codes[0]: ${long}`,
      `stages.B.codes[1]: ${long}`,
    ]);
  });

  it('sets two long values one above the other', () => {
    const differences = [{ attribute: 'data', before: `${long}1`, after: `${long}2` }];
    assert.deepEqual(changeLines(update({ differences }), plain).slice(1), [
      `    data: ${long}1`,
      `       -> ${long}2`,
    ]);
  });

  it('says how much of a long diff it leaves out', () => {
    const lines = changeLines(update({ content: content(Array(402).fill('+x')) }), plain);
    assert.equal(lines.at(-1), '      ... and 2 more lines; --format json has them all');
  });

  it('shows changed lines with their context', () => {
    assert.deepEqual(lineDiff('a\nb\nc\nd\n', 'a\nb\nc\ne\n'), [
      '@@ -2,3 +2,3 @@',
      ' b',
      ' c',
      '-d',
      '+e',
    ]);
  });

  it('gives place, rule, resource and remedy', () => {
    const found = {
      severity: 'error',
      code: 'DS012',
      id: 'dataset:A',
      message: 'Bad.',
      remedy: 'Mend.',
      file: 's.yaml',
      line: 14,
      column: 3,
    } as const;
    assert.deepEqual(diagnosticLines(found, plain), ['s.yaml:14:3 error DS012 A: Bad.', '  Mend.']);
  });
});

describe('the risks of a plan as text', () => {
  it('come first, grouped and gravest first, and are counted again at the end', () => {
    assert.deepEqual(
      [...planLines(risky, plain)],
      [
        'Hazards',
        '  DATA_LOSS: Discards 3 records.',
        '    dataset:PAY.OLD',
        '  ADOPTION: It needs --adopt.',
        '    racf.group:A',
        '    racf.group:B',
        '',
        'Access gained',
        '  NONE -> UPDATE on DATASET PAY.** for ALICE, BOB',
        '    group A on PAY.** (racf.group:A)',
        '  NONE -> READ on DATASET PAY.** for any user',
        '    UACC of PAY.** (racf.group:A)',
        '',
        'Access lost',
        '  ALTER -> NONE on DATASET PAY.** for CAROL',
        '    group A on PAY.** (racf.group:A)',
        '',
        'Impact',
        '  dataset:PAY.OLD is used by',
        '    cics.file:F <- cics.program:P <- cics.transaction:T',
        '',
        'Changes',
        '< adopt racf.group:A',
        '    hazard ADOPTION',
        '< adopt racf.group:B',
        '    hazard ADOPTION',
        '- delete dataset:PAY.OLD',
        '    hazard DATA_LOSS',
        '',
        'Plan for pay/prod: 2 to adopt, 1 to delete; 3 hazards.',
        'Hazards: 1 DATA_LOSS, 2 ADOPTION.',
        'Access: 3 gains, 1 loss.',
        'Impact: 3 resources use what changes.',
        'Digest: d1',
      ],
    );
  });

  it('take no room when there are none', () => {
    assert.deepEqual(
      [...planLines(report({ changes: [update({})] }), plain)],
      ['~ update zfs.file:/a', '', 'Plan for pay/prod: 1 to update.', 'Digest: d1'],
    );
  });

  it('count the users that they do not name', () => {
    const access = Array.from({ length: 25 }, (_, index) => gain({ user: `U${index}` }));
    assert.match(
      [...planLines(report({ changes: [update({})], access }), plain)][1],
      /U19, and 5 more$/,
    );
  });

  it('count each user of a row that stands for many', () => {
    const access = [gain({ user: '900 users in PAY', count: 900 }), gain({})];
    const lines = [...planLines(report({ changes: [update({})], access }), plain)];
    assert.match(lines[1], /for 900 users in PAY, ALICE$/);
    assert.ok(lines.includes('Access: 901 gains.'));
  });

  it('do not pass a bounded impact off as the whole', () => {
    const impact = [{ ...risky.impact[0], truncated: true }];
    const text = [...planLines({ ...risky, impact }, plain)].join('\n');
    assert.match(text, /and at least 1 more; ironplan impact[^]*Impact: at least 3 resources/);
  });

  it('keep a chain short, and count what it leaves out', () => {
    const usedBy = Array.from({ length: 100_000 }, (_, at) => ({
      id: `p${at + 1}`,
      uses: `p${at}`,
    }));
    const deep = report({ changes: [update({})], impact: [{ id: 'p0', usedBy }] });
    assert.deepEqual([...planLines(deep, plain)].slice(2, 4), [
      '    p1 <- p2 <- p3 <- p4 <- p5 <- p6',
      '    and 99994 more',
    ]);
  });
});

describe("users' text", () => {
  it('cannot steer a terminal', () => {
    assert.equal(plain('a\x1b[2K\r\x9b\u202e\u200b'), 'a\\u{1b}[2K\\u{d}\\u{9b}\\u{202e}\\u{200b}');
    assert.equal(coloured('\x1b', 'red'), '\x1b[31m\\u{1b}\x1b[39m');
    assert.deepEqual(table(['A', 'B'], [['x\ny', 'z']]), ['A        B', 'x\\u{a}y  z']);
  });
});
