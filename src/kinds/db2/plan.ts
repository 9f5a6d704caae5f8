import type { Problem } from '../../model/diagnostic';
import type { Reference } from '../../model/kind';
import { defineKind } from '../define-kind';
import type { Db2PlanAttributes } from './attributes.generated';
import { checkBindOptions } from './bind-options';
import { checkShort, inSubsystem, isSupplied, objectReference, splitName } from './names';
import { dbrmReference } from './package';
import { packagesKey, parsePackagePath } from './package-names';

/** The key of the plans of this name, in any subsystem. */
export function plansKey(plan: string): string {
  return `db2.plans:${plan}`;
}

export const planKind = defineKind<Db2PlanAttributes>({
  name: 'db2.plan',
  schemaPath: 'db2/plan',
  checkName: (name) => checkShort(splitName(name)[1], 'plan name'),
  parent: inSubsystem,
  keySpaces: ['db2.plans'],
  keys: ({ name }) => [plansKey(splitName(name)[1])],
  references({ name, attributes: { pklist = [], members = [], libraries = [] } }) {
    const [subsystem] = splitName(name);
    return [
      ...pklist.flatMap((entry, index) => entryReferences(subsystem, entry, index)),
      ...members.flatMap((member) =>
        libraries.map((library) => dbrmReference(library, member, 'members')),
      ),
    ];
  },
  check: ({ attributes }) => [...checkBindOptions(attributes), ...checkPlan(attributes)],
});

/** Db2 looks for packages only at run time, and a whole collection may well be empty so far. */
function entryReferences(subsystem: string, entry: string, index: number): Reference[] {
  const at = ['pklist', index];
  const listed = parsePackagePath(entry);
  const location = listed.location === '*' ? undefined : listed.location;
  const packages: Reference = {
    target: packagesKey(subsystem, { ...listed, location }),
    strength: 'soft',
    label: `package ${entry} in Db2 subsystem ${subsystem}`,
    at,
    optional: entry.includes('*') || location !== undefined || isSupplied('package', entry),
  };
  if (location === undefined) return [packages];
  const known = objectReference('location', subsystem, location, at);
  return [packages, { ...known, strength: 'soft', optional: true }];
}

function* checkPlan(plan: Db2PlanAttributes): Iterable<Problem> {
  const { pklist, members, libraries, acquire, release } = plan;
  if (!pklist && !members) {
    const remedy = 'Give it a pklist, such as [PAY.*].';
    yield { code: 'DB071', message: 'It has neither a package list nor DBRMs.', remedy };
  }
  if (members) {
    const message = 'It holds DBRMs directly, which Db2 9 was the last to run.';
    const remedy = 'Bind them as packages, and list their collection in pklist.';
    yield { code: 'DB072', severity: 'warning', message, remedy, at: ['members'] };
  } else if (libraries) {
    const message = 'libraries has no use without members.';
    yield { code: 'DB070', message, remedy: 'Leave it out.', at: ['libraries'] };
  }
  if (acquire === 'ALLOCATE' && release !== 'DEALLOCATE') {
    const message = 'acquire ALLOCATE needs release DEALLOCATE.';
    yield { code: 'DB070', message, remedy: 'Set that, or leave acquire out.', at: ['acquire'] };
  }
}
