import type { Problem } from '../../model/diagnostic';
import { resourceId } from '../../model/resource';
import type { Schema } from '../../model/schema';
import type { Attributes } from '../../model/value';
import type { View } from '../../model/view';
import { ignored } from './rules';

/** Something that a definition uses and that not every release of CICS TS has. It has one bound. */
export interface Gate {
  /** The first release that has it. */
  readonly since?: string;
  /** The last release that has it. */
  readonly until?: string;
  /** The problem outside those releases, given a clause such as `region R runs CICS TS 5.6`. */
  readonly problem: (when: string) => Problem;
  /** The problem is also reported while the region declares no release. */
  readonly obsolete?: boolean;
}

const IN_CURRENT_RELEASE = 'the region runs CICS TS 6';

export function isObsoleteAttribute({ description }: Schema): boolean {
  return description?.startsWith('Obsolete') ?? false;
}

/** Finds the gates that a type's schema puts on stored attributes. One at its default passes none. */
export function gatesOf(type: string, schema: Schema): (stored: Attributes) => Gate[] {
  const gated = new Map(
    Object.entries(schema.properties ?? {}).filter(
      ([, it]) => it['x-since'] ?? it['x-values-since'] ?? isObsoleteAttribute(it),
    ),
  );
  const ofType = arrival(schema['x-since'], `The type ${type}`);
  return (stored) => {
    const gates = ofType.slice();
    for (const name in stored) {
      const property = gated.get(name);
      if (property === undefined) continue;
      const value = stored[name];
      gates.push(...arrival(property['x-since'], name, name));
      if (typeof value === 'string' && property['x-values-since'])
        gates.push(...arrival(property['x-values-since'][value], `${name} ${value}`, name));
      if (isObsoleteAttribute(property)) gates.push(departure(property['x-until'], name));
    }
    return gates;
  };
}

function arrival(since: string | undefined, subject: string, attribute?: string): Gate[] {
  if (since === undefined) return [];
  const problem = (when: string): Problem => ({
    code: 'CI070',
    message: `${subject} needs CICS TS ${since} or later, but ${when}.`,
    remedy: `Remove ${attribute ?? 'the definition'}, or raise the region's release once it is upgraded.`,
    at: attribute === undefined ? undefined : [attribute],
  });
  return [{ since, problem }];
}

/** Where its last release is not known, it warns in every region, of what is known. */
function departure(until: string | undefined, attribute: string): Gate {
  return until === undefined
    ? { until: '0', obsolete: true, problem: () => ignored(attribute, IN_CURRENT_RELEASE) }
    : { until, obsolete: true, problem: (when) => ignored(attribute, when) };
}

function isOutside({ since, until }: Pick<Gate, 'since' | 'until'>, release: string): boolean {
  return Number(release) < Number(since ?? release) || Number(release) > Number(until ?? release);
}

export function checkGates(gates: readonly Gate[], region: string, view: View): Problem[] {
  if (gates.length === 0) return [];
  // The region's kind depends on the types, so its attribute is read as it is stored.
  const release = view.get(resourceId('cics.region', region))?.attributes.release;
  if (typeof release !== 'string') {
    return gates
      .filter(({ obsolete }) => obsolete)
      .map(({ problem }) => problem(IN_CURRENT_RELEASE));
  }
  return gates
    .filter((gate) => isOutside(gate, release))
    .map(({ problem }) => problem(`region ${region} runs CICS TS ${release}`));
}

function gateKey(region: string, { since = '', until = '' }: Partial<Gate>): string {
  return `cics.gate:${region}/${since}-${until}`;
}

/** The keys by which a region finds the definitions with these gates, without reading the rest. */
export function gateKeys(region: string, gates: readonly Gate[]): string[] {
  return gates.length === 0 ? [] : [...new Set(gates.map((gate) => gateKey(region, gate)))];
}

/** The keys of the definitions that do not fit `release`, which is one of `releases`. */
export function misfitKeys(region: string, release: string, releases: readonly string[]): string[] {
  return releases
    .flatMap((other) => [{ since: other }, { until: other }])
    .filter((span) => isOutside(span, release))
    .map((span) => gateKey(region, span));
}
