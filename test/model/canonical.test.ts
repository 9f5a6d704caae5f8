import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { canonicalJson, fingerprint } from '../../src/model/canonical';

/** The form that stored hashes depend on, put as plainly as it can be. */
function plainly(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(plainly).join(',')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([key, member]) => `${JSON.stringify(key)}:${plainly(member)}`);
  return `{${members.join(',')}}`;
}

const hashOf = (values: unknown[]) =>
  createHash('sha256')
    .update(values.map((value) => `${plainly(value)}\n`).join(''))
    .digest('hex');

describe('canonical JSON', () => {
  it('is JSON with sorted keys, and a fingerprint is the hash of its lines', () => {
    const anyUnits = fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) });
    const values = fc.array(fc.oneof(fc.jsonValue({ stringUnit: 'binary' }), anyUnits));
    const agrees = fc.property(values, (all) => {
      assert.equal(canonicalJson(all), plainly(all));
      assert.equal(fingerprint(all), hashOf(all));
    });
    fc.assert(agrees, { seed: 1, numRuns: 500 });
  });

  it('holds for what is absent, not finite, or longer than its buffer', () => {
    const long = ['x'.repeat(100_000), { b: 'é'.repeat(70_000), a: undefined }, 'y'.repeat(40_000)];
    const many = Array.from({ length: 9000 }, (_, n) => ({ n, text: `"${n}"` }));
    for (const values of [long, many, [[undefined, NaN, -0, 1e21], {}, undefined]]) {
      assert.equal(canonicalJson(values), plainly(values));
      assert.equal(fingerprint(values), hashOf(values));
    }
  });
});
