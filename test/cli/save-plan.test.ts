import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { savePlan } from '../../src/cli/review';
import { planEdits } from '../../src/plane/planning';
import { Estate } from '../../src/planner/estate';
import { MAX_FILE_BYTES } from '../../src/stack/user-file';
import { scratchFolder } from '../support/command';
import { codesOf, refusalOf } from '../support/system';

describe('saving a plan', () => {
  it('refuses one that is too large to be read again, and writes nothing', async () => {
    const file = path.join(scratchFolder(), 'huge.plan');
    const purpose = { operation: 'put', message: 'x'.repeat(MAX_FILE_BYTES) };
    const plan = planEdits(new Estate(), purpose, () => ({}));
    assert.deepEqual(codesOf(await refusalOf(() => savePlan({} as never, plan, file))), ['ST002']);
    assert.equal(existsSync(file), false);
  });
});
