import type { Problem } from '../../../model/diagnostic';
import type { View } from '../../../model/view';
import type { CicsIpconnAttributes as Ipconn } from '../attributes.generated';
import { type Claim, type Definition, defineType } from '../define-type';
import { UPPER_8 } from '../names';
import { refersTo, systemKey } from '../references';
import type { Rule } from '../rules';
import { checkAddress } from './addresses';
import { connectionType, UNLIMITED_QUEUE } from './connections';
import { noneSuits, userReference } from './targets';
import { tcpipserviceType } from './tcpipservices';
import { spellCiphers, unlessOwnName } from './values';

const RULES: readonly Rule<Ipconn>[] = [
  {
    when: 'port is NO',
    holds: ({ port }) => port === 'NO',
    allows: { sendcount: [0], autoconnect: [false] },
  },
  { when: 'sendcount is above 0', holds: ({ sendcount }) => sendcount > 0, requires: ['host'] },
  {
    when: 'ssl is not YES',
    holds: ({ ssl }) => ssl !== 'YES',
    ignores: ['certificate', 'ciphers'],
  },
  {
    when: 'linkauth is CERTUSER',
    holds: ({ linkauth }) => linkauth === 'CERTUSER',
    ignores: ['securityname'],
  },
  UNLIMITED_QUEUE,
];

function checkListener({ region, attributes }: Definition<Ipconn>, view: View): Problem[] {
  const { tcpipservice: name, linkauth } = attributes;
  if (name === undefined) return [];
  const problems: Problem[] = [];
  const listener = { region, name };
  if (noneSuits(view, tcpipserviceType, listener, ({ protocol }) => protocol === 'IPIC')) {
    problems.push({
      code: 'CI560',
      severity: 'warning',
      message: `The link cannot be acquired, because TCPIPSERVICE ${name} does not speak IPIC.`,
      remedy: 'Name a service whose protocol is IPIC.',
      at: ['tcpipservice'],
    });
  }
  if (
    linkauth === 'CERTUSER' &&
    noneSuits(view, tcpipserviceType, listener, ({ ssl }) => ssl !== 'NO' && ssl !== 'YES')
  ) {
    problems.push({
      code: 'CI561',
      severity: 'warning',
      message: `linkauth is CERTUSER, but TCPIPSERVICE ${name} asks for no client certificate.`,
      remedy: 'Set ssl to CLIENTAUTH on the service, or set linkauth to SECUSER.',
      at: ['linkauth'],
    });
  }
  return problems;
}

/** An IPCONN and a CONNECTION can share a name only as two ways to one system. */
function checkNamesake({ region, ownName, attributes }: Definition<Ipconn>, view: View): Problem[] {
  const { applid = ownName } = attributes;
  const namesake = { region, name: ownName };
  if (!noneSuits(view, connectionType, namesake, ({ netname = ownName }) => netname === applid)) {
    return [];
  }
  return [
    {
      code: 'CI562',
      severity: 'warning',
      message: `CONNECTION ${ownName} leads to another system than ${applid}, so CICS does not install both.`,
      remedy: "Make applid and the connection's netname equal, or rename one of the two.",
      at: ['applid'],
    },
  ];
}

function partnerClaim(attributes: Ipconn, ownName: string): Claim {
  const { networkid, applid = ownName } = attributes;
  const partner = networkid === undefined ? applid : `${networkid}.${applid}`;
  return { subject: `an IPIC link to ${partner}`, displaces: false };
}

export const ipconnType = defineType<Ipconn>({
  type: 'IPCONN',
  key: 'ipconns',
  name: UPPER_8,
  complete: (link, ownName) => ({
    ...link,
    applid: unlessOwnName(link.applid, ownName),
    ciphers: spellCiphers(link.ciphers),
  }),
  rules: RULES,
  claim: partnerClaim,
  keySpaces: ['cics.system'],
  keys: ({ region, ownName }) => [systemKey(region, ownName.slice(0, 4))],
  check: (link, view) => [
    ...checkAddress(link.attributes.host, 'host'),
    ...checkListener(link, view),
    ...checkNamesake(link, view),
  ],
  references: (link) => [
    ...refersTo(link, 'tcpipservice', 'TCPIPSERVICE'),
    ...userReference(link, 'securityname'),
  ],
});
