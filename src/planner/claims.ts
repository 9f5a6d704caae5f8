import { declaredId } from '../kinds/registry';
import type { Declaration } from '../model/declaration';
import { type Diagnostic, diagnose, type Problem } from '../model/diagnostic';
import type { Resource } from '../model/resource';
import type { View } from '../model/view';
import type { DesiredResources } from './desired';

export interface Claim extends Declaration {
  /** The id of the resource that it follows from, if it was generated. */
  readonly origin?: string;
  /** It stands in for something that is assumed, and gets no owner. */
  readonly standIn?: boolean;
}

/** An id and the claim that holds it, which an explicit one takes from an implicit one. */
export interface Slot {
  readonly id: string;
  readonly existing: Resource | undefined;
  claim: Claim;
  /** What the claim asks for, once it has been admitted. */
  resource: Resource | undefined;
}

/** A stack's declarations by id, and the resources that they come to. */
export class Claims implements DesiredResources {
  readonly slots = new Map<string, Slot>();
  /** What the stack lets go of. */
  readonly released = new Map<string, Resource>();

  constructor(
    private readonly existing: View,
    private readonly diagnostics: Diagnostic[],
  ) {}

  /** Files declarations, and returns the slots that are new. */
  file(declarations: readonly Claim[]): Slot[] {
    const fresh: Slot[] = [];
    for (const claim of declarations) {
      const id = declaredId(claim);
      const earlier = this.slots.get(id);
      if (earlier === undefined) {
        const existing = this.existing.get(id);
        // The id is held once, and compares by identity from here on.
        const slot = { id: existing?.id ?? id, existing, claim, resource: undefined };
        this.slots.set(slot.id, slot);
        fresh.push(slot);
      } else if (earlier.claim.implicit && !claim.implicit) earlier.claim = claim;
      else if (!claim.implicit && !claim.standIn) {
        this.diagnostics.push(diagnose(declaredTwice(earlier.claim), id, claim.source?.locate()));
      }
    }
    return fresh;
  }

  isExplicit(id: string): boolean {
    const claim = this.slots.get(id)?.claim;
    return claim !== undefined && !claim.implicit;
  }

  get(id: string): Resource | undefined {
    return this.slots.get(id)?.resource ?? this.released.get(id);
  }

  values(): Resource[] {
    const resources: Resource[] = [];
    for (const { resource } of this.slots.values()) if (resource) resources.push(resource);
    return resources.concat([...this.released.values()]);
  }
}

function declaredTwice(first: Claim): Problem {
  const place = first.source?.locate();
  const where = place === undefined ? '' : ` at ${place.file}:${place.line}:${place.column}`;
  return {
    code: 'ST020',
    message: `It is declared twice: here, and ${first.origin ? 'by what is written' : 'first'}${where}.`,
    remedy: first.origin
      ? `Set its attributes in ${first.origin}, and name it here only to add entries.`
      : "Keep one declaration. To vary it by environment, use that environment's overrides.",
  };
}
