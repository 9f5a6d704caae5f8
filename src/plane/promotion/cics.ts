import type { Copy } from '../../kinds/cics/install/copy';
import { groupKind } from '../../kinds/cics/group';
import { regionKind } from '../../kinds/cics/region';
import { diagnose, type Diagnostic, isError, type Problem } from '../../model/diagnostic';
import { Multimap } from '../../model/multimap';
import { Draft } from '../../planner/draft';
import { installDefinitions, refreshModules } from './cics-activation';
import { copyDefinitions, type Route } from './cics-definitions';
import { definitionId, selectDefinitions } from './cics-selection';
import type { Consequences, FollowUp, Promotion } from './step';

/** Takes CICS definitions up with the members, and brings the running regions up to date. */
export const followInCics: FollowUp = async (promotion) => {
  const { inventory, from, to, arrivals } = promotion;
  const { stages } = inventory.hierarchy.attributes;
  const draft = new Draft(inventory.view);
  // Refreshing comes first, since a program that is installed for the first time needs none.
  refreshModules(arrivals, stages[to]?.cics, draft);
  const isDemotion = stages[from]?.promotesTo !== to;
  if (isDemotion) {
    const uncovered = arrivals.flatMap(({ library, member }) =>
      inventory.copies(from, library.type, member).slice(0, 1),
    );
    refreshModules(uncovered, stages[from]?.cics, draft);
  }
  const { diagnostics = [], definitions }: Consequences = isDemotion
    ? { diagnostics: leaveDefinitions(promotion) }
    : await promote(promotion, draft);
  if (diagnostics.some(isError)) return { diagnostics };
  const touched = draft.touched();
  return {
    put: touched.flatMap((id) => draft.get(id) ?? []),
    remove: touched.filter((id) => !draft.get(id)),
    diagnostics,
    definitions,
  };
};

/** Definitions that cannot go are an error if they were named, and otherwise worth a warning. */
function staying({ inventory, others }: Promotion, problem: Omit<Problem, 'severity'>): Diagnostic {
  return diagnose({ ...problem, severity: others ? 'error' : 'warning' }, inventory.hierarchy.id);
}

function leaveDefinitions(promotion: Promotion): Diagnostic[] {
  const asked = promotion.others ?? selectDefinitions(promotion).sources;
  if (asked.length === 0) return [];
  const message = `CICS definitions are not demoted: rules cannot be run backwards, and ${promotion.to} keeps its own.`;
  const remedy = 'To undo their promotion, back out its package, or promote the earlier form.';
  return [staying(promotion, { code: 'CI619', message, remedy })];
}

async function promote(promotion: Promotion, draft: Draft): Promise<Consequences> {
  const { inventory, from, to } = promotion;
  const { sources, diagnostics } = selectDefinitions(promotion);
  const [origin, destination] = [from, to].map(
    (stage) => inventory.hierarchy.attributes.stages[stage]?.cics,
  );
  if (origin === undefined || sources.length === 0) return { diagnostics };
  if (destination?.groups === undefined) {
    const message = `Stage ${to} has no CICS groups, so the definitions stay in ${from}.`;
    const remedy = `Name the regions and groups of ${to} under cics.`;
    return {
      diagnostics: [...diagnostics, staying(promotion, { code: 'CI610', message, remedy })],
    };
  }
  const route = { ...promotion, origin, destination };
  const absences = checkRegions(route);
  if (absences.length > 0) return { diagnostics: [...diagnostics, ...absences] };

  const copied = await copyDefinitions(sources, route, draft);
  const installs = destination.activate === 'INSTALL' && !copied.diagnostics.some(isError);
  return {
    diagnostics: [
      ...diagnostics,
      ...copied.diagnostics,
      ...warnOfDrift(copied.copies, draft),
      ...(installs ? installDefinitions(copied.copies, draft) : []),
    ],
    definitions: copied.copies
      .filter(({ region }) => region === destination.regions[0])
      .flatMap((copy) => draft.get(definitionId(copy)) ?? []),
  };
}

function checkRegions({ inventory, destination, to }: Route): Diagnostic[] {
  const message = `It does not exist, and a promotion reaches all the regions of ${to} or none.`;
  const remedy = 'Apply the stack that declares it, or take it out of the stage.';
  return destination.regions
    .map((region) => regionKind.id(region))
    .filter((id) => !inventory.view.get(id))
    .map((id) => diagnose({ code: 'CI621', message, remedy }, id));
}

/** A stack answers for the definitions that it declares, and for strangers in its groups. */
function warnOfDrift(copies: readonly Copy[], draft: Draft): Diagnostic[] {
  const idsByStack = new Multimap<string>();
  for (const copy of copies) {
    const id = definitionId(copy);
    const stack =
      draft.get(id)?.owner ?? draft.get(groupKind.id(`${copy.region}/${copy.group}`))?.owner;
    if (stack && draft.touches(id)) idsByStack.add(stack, id);
  }
  return idsByStack.entries().map(([stack, [id, ...more]]) => {
    const subject = more.length > 0 ? `It and ${more.length} more become` : 'It becomes';
    const message = `${subject} drift for stack ${stack}, whose next apply restores what it declares.`;
    const remedy = `Declare the same in ${stack}, or take the group out of that stack.`;
    return diagnose({ code: 'CI622', severity: 'warning', message, remedy }, id);
  });
}
