// The planner saves work in several ways. Each must give what the long way gives.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { loadStack } from '../../src/api/stack';
import { baseResources, kindOf } from '../../src/kinds/registry';
import { ContentPool } from '../../src/model/content';
import type { StackSource } from '../../src/model/declaration';
import { isWarning } from '../../src/model/diagnostic';
import { kindOfId } from '../../src/model/resource';
import { type Dependent, inDependencyOrder } from '../../src/planner/dependency-order';
import { Estate } from '../../src/planner/estate';
import { checkResource, standingWarnings } from '../../src/planner/integrity';
import { propose } from '../../src/planner/propose';
import { resolveStack } from '../../src/planner/resolve';
import { stackText } from '../support/arbitraries';
import { codesOf, scratchSystem, stackOf } from '../support/system';

const WARNED_OF = JSON.stringify({
  datasets: {
    'A.TIGHT': {
      type: 'PDS',
      directoryBlocks: 1,
      members: Object.fromEntries(Array.from({ length: 9 }, (_, n) => [`M${n}`, 'x'])),
    },
  },
  cics: {
    R: {
      groups: {
        G: { programs: { P: { jvmclass: 'a.B' } }, transactions: { T: { program: 'GONE' } } },
      },
    },
  },
});

const example = async (location: string, env?: string) =>
  (await loadStack(location, { env })).source;

function systemWith(stack: StackSource, existing = new Estate(baseResources())) {
  const { desired, overlay } = resolveStack(stack, existing, new ContentPool());
  const draft = propose(desired, existing, overlay);
  const ids = new Set([...existing.all().map(({ id }) => id), ...draft.touched()]);
  return new Estate([...ids].flatMap((id) => draft.get(id) ?? []));
}

describe('the shortcuts of the planner', () => {
  let systems: Estate[];
  before(async () => {
    const stacks = [await example('stacks/bank', 'prod'), await example('stacks/db2.yaml')];
    systems = [...stacks, stackOf(WARNED_OF)].map((stack) => systemWith(stack));
  });

  it('find by key every resource that answers to it', () => {
    for (const system of systems) {
      const keyed = system.all().flatMap((it) =>
        kindOf(it)
          .keys(it)
          .map((key) => ({ key, it })),
      );
      assert.ok(keyed.length > 0);
      for (const { key, it } of keyed) assert.ok(system.find(key).includes(it), key);
    }
  });

  it('know each space that is referred into, also of a resource that comes later', () => {
    for (const system of systems) {
      const growing = new Estate();
      assert.equal(growing.mayReferInto('cics.program'), false);
      for (const resource of system.all()) {
        growing.put(resource);
        for (const { target } of kindOf(resource).references(resource))
          for (const view of [system, growing]) assert.ok(view.mayReferInto(kindOfId(target)));
      }
    }
  });

  it('give the warnings that a whole check gives', () => {
    for (const system of systems) {
      for (const resource of system.all()) {
        const whole = checkResource(resource, system).filter(({ problem }) => isWarning(problem));
        assert.deepEqual(standingWarnings(resource, system), whole);
      }
    }
  });

  it('keep warning of what a plan leaves alone', async () => {
    const system = await scratchSystem();
    await system.apply(WARNED_OF);
    const { diagnostics } = await system.plan(WARNED_OF);
    assert.deepEqual(codesOf(diagnostics).sort(), ['CI012', 'DS034', 'PL011']);
  });

  it("propose the same from resolving's own draft as from a new one", () => {
    const agrees = fc.property(stackText, stackText, (first, second) => {
      const existing = systemWith(stackOf(first));
      const { desired, overlay } = resolveStack(stackOf(second), existing, new ContentPool());
      const [handed, anew] = [propose(desired, existing, overlay), propose(desired, existing)];
      assert.deepEqual(handed.touched().sort(), anew.touched().sort());
      for (const id of anew.touched()) assert.deepEqual(handed.get(id), anew.get(id));
    });
    fc.assert(agrees, { seed: 1, numRuns: 100 });
  });

  it('order every hard prerequisite first, whatever cycles the soft ones make', () => {
    type Node = Dependent<Node>;
    const edges = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.boolean()));
    const holds = fc.property(edges, (all) => {
      const nodes = Array.from({ length: 8 }, (): Node => ({ hard: [], soft: [], visits: 0 }));
      for (const [from, to, isHard] of all)
        nodes[from][isHard && from < to ? 'hard' : 'soft'].push(nodes[to]);
      const ordered = inDependencyOrder(nodes);
      assert.equal(new Set(ordered).size, nodes.length);
      for (const [place, { hard }] of ordered.entries())
        assert.ok(hard.every((prerequisite) => ordered.indexOf(prerequisite) < place));
    });
    fc.assert(holds, { seed: 1, numRuns: 500 });
  });
});
