import type { Problem } from '../../../model/diagnostic';
import { resourceId } from '../../../model/resource';
import type { View } from '../../../model/view';
import type { CicsConnectionAttributes as Connection } from '../attributes.generated';
import { type Claim, type Definition, defineType } from '../define-type';
import { refersTo, remoteSystemReference, systemKey } from '../references';
import type { Rule } from '../rules';
import { userReference } from './targets';
import { unlessOwnName } from './values';

/** Holds for CONNECTION and IPCONN alike. */
export const UNLIMITED_QUEUE: Rule<Pick<Connection, 'queuelimit' | 'maxqtime'>> = {
  when: 'queuelimit is NO',
  holds: ({ queuelimit }) => queuelimit === 'NO',
  ignores: ['maxqtime'],
};

function isMro({ accessmethod }: Connection): boolean {
  return accessmethod === 'IRC' || accessmethod === 'XM';
}

const RULES: readonly Rule<Connection>[] = [
  {
    when: 'accessmethod is IRC or XM',
    holds: isMro,
    allows: { attachsec: ['LOCAL', 'IDENTIFY'] },
    ignores: ['securityname'],
  },
  {
    when: 'accessmethod is INDIRECT',
    holds: ({ accessmethod }) => accessmethod === 'INDIRECT',
    requires: ['indsys'],
  },
  {
    when: 'accessmethod is not INDIRECT',
    holds: ({ accessmethod }) => accessmethod !== 'INDIRECT',
    ignores: ['indsys'],
  },
  {
    when: 'protocol is APPC',
    holds: ({ protocol }) => protocol === 'APPC',
    allows: { accessmethod: ['VTAM'] },
  },
  {
    when: 'protocol is not APPC',
    holds: ({ protocol }) => protocol !== 'APPC',
    ignores: ['singlesess', 'bindsecurity', 'psrecovery'],
  },
  {
    when: 'protocol is LU61 over VTAM',
    holds: ({ protocol, accessmethod }) => protocol === 'LU61' && accessmethod === 'VTAM',
    allows: { attachsec: ['LOCAL'] },
  },
  {
    when: 'the link is MRO between regions, or indirect',
    holds: ({ protocol, accessmethod }) => protocol === 'LU61' && accessmethod !== 'VTAM',
    ignores: ['protocol'],
  },
  {
    when: 'protocol is EXCI',
    holds: ({ protocol }) => protocol === 'EXCI',
    allows: { accessmethod: ['IRC'] },
  },
  {
    when: 'protocol is not EXCI',
    holds: ({ protocol }) => protocol !== 'EXCI',
    ignores: ['conntype'],
  },
  {
    when: 'conntype is GENERIC',
    holds: ({ conntype }) => conntype === 'GENERIC',
    excludes: ['netname'],
  },
  UNLIMITED_QUEUE,
];

function complete(connection: Connection, ownName: string): Connection {
  const { accessmethod, protocol, conntype, netname, remotename } = connection;
  return {
    ...connection,
    protocol: protocol ?? (accessmethod === 'VTAM' ? 'APPC' : undefined),
    conntype: conntype ?? (protocol === 'EXCI' ? 'SPECIFIC' : undefined),
    netname: unlessOwnName(netname, ownName),
    remotename: unlessOwnName(remotename, ownName),
  };
}

/** One system may be reached by MRO, by APPC and by several LUTYPE6.1 links at once. */
function partnerClaim(attributes: Connection, ownName: string): Claim | undefined {
  const { protocol, conntype, netname = ownName, remotesystem } = attributes;
  if (conntype === 'GENERIC') return { subject: 'the generic EXCI link', displaces: false };
  const method = isMro(attributes) ? 'MRO' : protocol;
  if (remotesystem !== undefined || (method !== 'MRO' && method !== 'APPC')) return undefined;
  return { subject: `an ${method} link to ${netname}`, displaces: false };
}

/** The key of the SESSIONS definitions that belong to one CONNECTION definition. */
export function sessionsKey({ region, group }: Definition<object>, connection: string): string {
  return resourceId('cics.sessions', `${region}/${group}/*/${connection}`);
}

function checkHasSessions(connection: Definition<Connection>, view: View): Problem[] {
  const { accessmethod, singlesess, remotesystem } = connection.attributes;
  if (accessmethod === 'INDIRECT' || singlesess || remotesystem !== undefined) return [];
  if (view.find(sessionsKey(connection, connection.ownName)).length > 0) return [];
  return [
    {
      code: 'CI540',
      severity: 'warning',
      message: 'Its group has no SESSIONS definition for it, and CICS installs none without one.',
      remedy: `Add an entry with connection: ${connection.ownName} to the sessions of group ${connection.group}.`,
    },
  ];
}

export const connectionType = defineType<Connection>({
  type: 'CONNECTION',
  key: 'connections',
  name: { length: 4 },
  complete,
  rules: RULES,
  claim: partnerClaim,
  keySpaces: ['cics.system'],
  keys: ({ region, ownName }) => [systemKey(region, ownName)],
  check: checkHasSessions,
  references: (connection) => [
    ...refersTo(connection, 'indsys', 'CONNECTION'),
    ...remoteSystemReference(connection),
    ...userReference(connection, 'securityname'),
  ],
});
