import { type Planner, propose } from '../../src/api/applying';
import { showPackage } from '../../src/api/packages';
import { backOut, planBackout } from '../../src/plane/packages/backout';
import {
  castVote,
  createPackage,
  deletePackage,
  executePackage,
  type Freezing,
} from '../../src/plane/packages/lifecycle';
import { planStack } from '../../src/plane/planning';
import { codesOf, refusalOf, scratchSystem, stackOf } from './system';

/** A system under the given rules, with the package operations. `clock.now` can be set. */
export async function governedSystem(rules: string, ...earlier: string[]) {
  const system = await scratchSystem();
  for (const stack of earlier) await system.apply(stack);
  await system.apply(`{ name: rules, ${rules} }`);
  const { plane } = system;
  const clock = { now: new Date() };
  const act = (name: string, user = 'DEV') => ({ name, user, now: clock.now });
  const packages = {
    async create(name: string, from: string | Planner, freezing: Freezing = {}, user?: string) {
      const planner: Planner =
        typeof from === 'string' ? (now) => planStack(now, stackOf(from)) : from;
      await createPackage(plane, act(name, user), await plane.withSnapshot(planner), freezing);
    },
    approve: (name: string, user: string, digest?: string) =>
      castVote(plane, act(name, user), { approves: true, digest }),
    reject: (name: string, user: string, reason = 'No') =>
      castVote(plane, act(name, user), { approves: false, reason }),
    execute: (name: string) => executePackage(plane, act(name)),
    delete: (name: string) => deletePackage(plane, act(name)),
    async backOut(name: string, user?: string, allowDataLoss = false) {
      const { plan } = await propose(plane, (now) => planBackout(now, name), { warranted: true });
      return backOut(plane, act(name, user), plan, { allowDataLoss });
    },
    show: (name: string) => showPackage(plane, name),
    status: async (name: string) => (await showPackage(plane, name)).pack.status,
  };
  return { system, packages, clock };
}

export async function refusedWith(work: () => unknown) {
  return codesOf(await refusalOf(work)).join(' ');
}
