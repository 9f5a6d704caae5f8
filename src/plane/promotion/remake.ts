import { type Component, componentName, Inventory } from '../../kinds/promotion/components';
import { fingerprint } from '../../model/canonical';
import { assertNoErrors, type Diagnostic, diagnose, refusal } from '../../model/diagnostic';
import type { Plan } from '../../model/plan';
import { contentHash } from '../../model/resource';
import type { Snapshot } from '../control-plane';
import { findPackage } from '../packages/frozen';
import { assertStatus } from '../packages/lifecycle';
import { standingOf } from '../packages/standing';
import { planPromotion } from './promote';
import { findHierarchy, isOutput, parseSelector } from './selection';
import type { TransferRequest } from './transfer';

/**
 * The plan that takes what an executed package promoted up one more stage. Its members and CICS
 * definitions must be as the package left them, so that nothing untried rides along; outputs may
 * have been built again.
 */
export async function planNextPromotion(
  snapshot: Snapshot,
  name: string,
  terms: Pick<TransferRequest, 'overlay' | 'user'>,
): Promise<Plan> {
  const standing = await standingOf(snapshot, findPackage(snapshot.existing, name));
  assertStatus(standing, 'remade', ['executed']);
  const { pack, plan: done } = standing;
  if (done.promoted === undefined) {
    const message = 'It is no promotion, so it has no next stage.';
    const remedy = 'To remake it for the next environment of a stack, name that stack.';
    throw refusal({ code: 'GV050', message, remedy }, pack.id);
  }
  const { hierarchy, to: from, selectors, members, definitions = {} } = done.promoted;
  const inventory = new Inventory(findHierarchy(snapshot.existing, hierarchy), snapshot.existing);
  const refuse = (what: string, isThere: boolean): Diagnostic[] => {
    const message = `${what} has ${isThere ? 'changed in' : 'left'} ${from} since the package took it there.`;
    const remedy = 'Save a new promotion with promote --out, and create a package of that.';
    return [diagnose({ code: 'GV050', message, remedy }, pack.id)];
  };
  const altered = Object.entries(members).flatMap(([written, hash]) => {
    const { type, name: member } = parseSelector(written);
    const library = inventory.library(from, type);
    const copy = library && inventory.copyIn(library, member);
    if (copy && (isOutput(copy.library) || contentHash(copy.resource) === hash)) return [];
    return refuse(written, copy !== undefined);
  });
  const redefined = Object.entries(definitions).flatMap(([id, print]) => {
    const now = snapshot.existing.get(id);
    return now && fingerprint([now.attributes]) === print ? [] : refuse(id, now !== undefined);
  });
  assertNoErrors([...altered, ...redefined]);
  const has = (member: Component): boolean => componentName(member) in members;
  const only = { has, definitions: Object.keys(definitions) };
  return planPromotion(snapshot, { ...terms, hierarchy, from, selectors }, only);
}
