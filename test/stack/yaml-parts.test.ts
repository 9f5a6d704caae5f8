import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { estateYaml } from '../../bench/estate';
import { CannotPart, eventsInParts } from '../../src/stack/yaml-parts';
import { tryParse } from '../../src/stack/yaml-traps';
import { problemsOf } from '../support/system';

function inParts(text: string, length: number) {
  try {
    return [...eventsInParts(text, length)];
  } catch (error) {
    if (error instanceof CannotPart) return undefined;
    throw error;
  }
}

/** Whether a document ends in `...` is not known in its first part, and means nothing to a stack. */
const read = (events) => events.map((event) => ({ ...event, explicitEnd: false }));

// prettier-ignore
const LINES = [
  'a:', 'b: # note', 'c: 1', 'd: two words', 'plain', 'e: |', 'f: >-', 'g: |2', 'h: "open', 'shut"',
  'i: [x,', 'y]', 'j: { k: v }', '- item', '- l:', '-', '? m', ': n', '? o:', 'p: &anchor', '&anchor',
  'q: *anchor', '!!str r:', '"s t":', '${u}:', 'v: w # x:', 'z: | # y:', '# comment:', '', '\t', '---',
  '--- |', '...', '<<: *anchor', '[a]:', '*anchor :',
];

describe('a large file, parsed in parts', () => {
  it('gives the events of the whole, or nothing, wherever it is cut', () => {
    const line = fc.tuple(
      fc.constantFrom(0, 0, 2, 2, 4, 4, 1, 6),
      fc.oneof(fc.constantFrom(...LINES), fc.constantFrom('a:', 'c: 1')),
    );
    let parted = 0;
    const agrees = fc.property(fc.array(line), fc.integer({ min: 1, max: 12 }), (lines, length) => {
      const text = lines.map(([indent, rest]) => `${' '.repeat(indent)}${rest}\n`).join('');
      const parts = inParts(text, length);
      if (parts === undefined) return;
      assert.deepEqual(read(parts.flat()), read(tryParse(text)));
      if (parts.length > 1) parted++;
    });
    fc.assert(agrees, { seed: 1, numRuns: 20_000 });
    assert.ok(parted > 500, `Only ${parted} texts were cut.`);
  });

  it('does so for real stacks, with their members, lists and comments', () => {
    const examples = ['batch', 'db2', 'site'].map((it) =>
      readFileSync(`stacks/${it}.yaml`, 'utf8'),
    );
    for (const text of [...examples, estateYaml(200)]) {
      const parts = inParts(text, 40);
      assert.ok(parts && parts.length > 5);
      assert.deepEqual(parts.flat(), tryParse(text));
    }
  });

  it('has each problem once and at its line, however late it comes', () => {
    const estate = estateYaml(2000).replace('datasets:\n', 'datasets:\n  EARLY: { type: !x PS }\n');
    const lines = estate.split('\n').length;
    const found = (tail: string) => problemsOf(estate + tail).map(({ code, line }) => [code, line]);
    assert.deepEqual(found('      LATE: { uacc: MOST }\n').slice(1), [['SC005', lines]]);
    assert.deepEqual(found('      LATE: { uacc: ] }\n'), [['ST004', lines]]);
  });
});
