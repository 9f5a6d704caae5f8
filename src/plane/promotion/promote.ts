import { admits, codeOf, defaultCode } from '../../kinds/promotion/codes';
import type { Component } from '../../kinds/promotion/components';
import { stagesBelow } from '../../kinds/promotion/stages';
import { fingerprint } from '../../model/canonical';
import { refusal } from '../../model/diagnostic';
import type { Plan } from '../../model/plan';
import { contentHash } from '../../model/resource';
import type { Reading } from '../control-plane';
import { auditLineage } from './audit';
import { auditOutputs, hashesOf, restateBuilds } from './currency';
import { rippleDown } from './levels';
import { asBase, holds } from './lineage';
import { findStage } from './selection';
import { Shipment } from './shipment';
import { cargoOf, finishTransfer, notAdmitted, type TransferRequest } from './transfer';

/** What an earlier promotion took, and so all that may go now. */
interface Manifest {
  readonly has: (member: Component) => boolean;
  readonly definitions: readonly string[];
}

/** The plan that takes members up one stage. */
export async function planPromotion(
  snapshot: Reading,
  request: TransferRequest,
  only?: Manifest,
): Promise<Plan> {
  const shipment = new Shipment(snapshot, request.hierarchy);
  const { hierarchy } = shipment.before;
  const from = findStage(hierarchy, request.from);
  const to = shipment.stages[from]?.promotesTo;
  if (to === undefined) {
    const message = `${from} is a top stage, so nothing is promoted from it.`;
    const remedy = 'Give --from the stage that the members are in now.';
    throw refusal({ code: 'PM006', message, remedy }, hierarchy.id);
  }
  const { selectors = [], overlay = false } = request;
  const { members, accompanied, others } = cargoOf(shipment, from, selectors, only?.has);
  const arrivals: Component[] = [];
  for (const member of members) {
    const isAccompanied = accompanied.has(member.resource.id);
    arrivals.push(await promote(shipment, member, to, { overlay, isAccompanied }));
  }
  const step = { from, to, arrivals, others, definitions: only?.definitions };
  restateBuilds(shipment, members, arrivals);
  await auditOutputs(shipment, step);
  const plan = await finishTransfer(shipment, 'promote', request, step);
  const hashes = Object.fromEntries(hashesOf(arrivals));
  const definitions = Object.fromEntries(
    shipment.definitions.map(({ id, attributes }) => [id, fingerprint([attributes])]),
  );
  const promoted = { hierarchy: hierarchy.name, to, selectors, members: hashes, definitions };
  return { ...plan, promoted };
}

async function promote(
  shipment: Shipment,
  member: Component,
  to: string,
  terms: { readonly overlay: boolean; readonly isAccompanied: boolean },
): Promise<Component> {
  const { before, stages } = shipment;
  const library = shipment.libraryAt(to, member);
  const code = codeOf(member, stages, before.view);
  if (!admits(stages, to, code)) shipment.report(notAdmitted(shipment, to, code), member);
  const base = await auditLineage(shipment, member, to, terms);

  const replaced = before.copyIn(library, member.member);
  const arrival = await shipment.copy(member, library);
  if (replaced && contentHash(replaced.resource) !== contentHash(arrival.resource))
    await rippleDown(shipment, replaced);
  const record = { ...shipment.recordOf(member), lockedBy: undefined };
  shipment.record(arrival, { ...record, authorizationCode: code ?? defaultCode(stages, to), base });
  if (stages[to]?.key === false) shipment.record(member, { ...record, base: asBase(arrival) });
  else await purge(shipment, member);
  return arrival;
}

/** Removes a copy that has reached a key stage, and those that it left on its way to non-key ones. */
async function purge(shipment: Shipment, copy: Component): Promise<void> {
  const { before, stages } = shipment;
  const { stage } = copy.library;
  shipment.remove(copy);
  shipment.supersede(copy);
  if (stages[stage]?.key !== false) return;
  for (const below of stagesBelow(stages, stage)) {
    const left = before.copyIn(shipment.libraryAt(below, copy), copy.member);
    if (left === undefined || shipment.recordOf(left).lockedBy !== undefined) continue;
    if (await holds(shipment, left, asBase(copy))) await purge(shipment, left);
  }
}
