import type { Reference } from '../../model/kind';
import { isSupplied } from './supplied';

const kindNames = new Map<string, string>();

/** The name of the kind for an RDO type, such as `cics.program`. */
export function kindNameOf(type: string): string {
  let name = kindNames.get(type);
  if (name === undefined) kindNames.set(type, (name = `cics.${type}`.toLowerCase()));
  return name;
}

/** The key that the definitions of one type and name answer to, whatever their group. */
export function definitionKey(region: string, type: string, name: string): string {
  return `${kindNameOf(type)}:${region}/*/${name}`;
}

/** The key of the definitions that make one claim; see `Claim`. */
export function claimKey(region: string, subject: string): string {
  return `cics.claim:${region}/${subject}`;
}

/** The key of the CONNECTION or IPCONN definitions that a REMOTESYSTEM attribute can name. */
export function systemKey(region: string, sysid: string): string {
  return definitionKey(region, 'SYSTEM', sysid);
}

interface Referrer<K extends string> {
  readonly region: string;
  readonly attributes: Readonly<Partial<Record<K, string>>>;
}

/**
 * The soft reference from an attribute to a definition of an RDO type in any group of the same
 * region. There is none while the attribute is unset.
 */
export function refersTo<K extends string>(
  { region, attributes }: Referrer<NoInfer<K>>,
  attribute: K,
  type: string,
): Reference[] {
  const name = attributes[attribute];
  if (name === undefined) return [];
  return [
    {
      target: definitionKey(region, type, name),
      strength: 'soft',
      label: `${type.toLowerCase()} ${name} in region ${region}`,
      at: [attribute],
      optional: isSupplied(type, name),
    },
  ];
}

/**
 * The reference from `remotesystem` to its connection. It is optional, because connections are
 * often autoinstalled and the attribute may name the region itself.
 */
export function remoteSystemReference({
  region,
  attributes: { remotesystem },
}: Referrer<'remotesystem'>): Reference[] {
  if (remotesystem === undefined) return [];
  return [
    {
      target: systemKey(region, remotesystem),
      strength: 'soft',
      label: `connection ${remotesystem} in region ${region}`,
      at: ['remotesystem'],
      optional: true,
    },
  ];
}
