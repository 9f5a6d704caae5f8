import { codeOf, reachableStages } from '../../kinds/promotion/codes';
import { type Component, componentName, Inventory } from '../../kinds/promotion/components';
import { hierarchyKind } from '../../kinds/promotion/hierarchy';
import { changesOfKind } from '../../model/change';
import { Multimap } from '../../model/multimap';
import { someOf } from '../../model/wording';
import type { Transition } from '../../planner/integrity';
import type { PlacedHazard } from './placed';

const MOST_NAMED = 10;

function reachOf({ hierarchy: { attributes }, view }: Inventory, copy: Component): string[] {
  const { stages } = attributes;
  return reachableStages(stages, copy.library.stage, codeOf(copy, stages, view));
}

/** What keeps a copy from going as far as it could, as a clause. A new top is far enough. */
function fateOf(copy: Component, earlier: Inventory, later: Inventory): string | undefined {
  const library = later.libraries.find(({ id }) => id === copy.library.id);
  if (library === undefined) return 'will be in no library of the hierarchy';
  const [goal = '', reach] = [reachOf(earlier, copy).at(-1), reachOf(later, { ...copy, library })];
  const { stages } = later.hierarchy.attributes;
  const furthest = reach.at(-1) ?? '';
  const isTop = stages[furthest]?.promotesTo === undefined;
  if (reach.includes(goal) || (isTop && (reach.length > 1 || !(goal in stages)))) return undefined;
  return `could reach ${goal}, and will ${reach.length > 1 ? `stop at ${furthest}` : 'not be able to leave'}`;
}

/** The members that a change of stages, parents or authorization codes leaves short of their goal. */
export function strandings({ before, after, changes }: Transition): PlacedHazard[] {
  return changesOfKind(changes, hierarchyKind).flatMap((change) => {
    if (!change.before || !change.after) return [];
    const earlier = new Inventory(hierarchyKind.typed(change.before), before);
    const later = new Inventory(hierarchyKind.typed(change.after), after);
    const stranded = new Multimap<string>();
    for (const copy of earlier.libraries.flatMap((library) => earlier.membersOf(library))) {
      const fate = fateOf(copy, earlier, later);
      if (fate === undefined) continue;
      stranded.add(`in ${copy.library.stage} ${fate}`, componentName(copy));
    }
    return stranded.entries().map(([group, names]) => {
      const message = `${someOf(names, MOST_NAMED)} ${group}.`;
      return { id: change.id, code: 'STRANDED', message };
    });
  });
}
