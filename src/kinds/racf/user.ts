import type { Problem } from '../../model/diagnostic';
import type { View } from '../../model/view';
import { defineKind, type Typed } from '../define-kind';
import type { UserAttributes } from './attributes.generated';
import { connectKind, connectName } from './connect';
import {
  checkNameUnshared,
  checkUserId,
  identityKey,
  identityReferences,
  referenceTo,
} from './identity';
import { checkUnixIdentity, type UnixIdentity, unixIdentityKeys } from './unix-identity';

type User = Typed<UserAttributes>;

const HIGHEST_SECURITY_KEY = { rslkey: 24, tslkey: 64 };
const NO_KEYS = 0;
const ALL_KEYS = 99;

export const userKind = defineKind<UserAttributes>({
  name: 'racf.user',
  schemaPath: 'racf/user',
  checkName: checkUserId,
  complete: ({ owner, cics, ...attributes }) => ({
    ...attributes,
    owner: owner === attributes.defaultGroup ? undefined : owner,
    cics: cics && withOneTimeoutSpelling(cics),
  }),
  keySpaces: ['racf.identity', 'racf.uid'],
  keys: ({ name, attributes }) => [
    identityKey(name),
    ...unixIdentityKeys(unixIdentity(attributes)),
  ],
  references: ({ name, attributes: { defaultGroup, owner, clauth } }) => [
    referenceTo('group', defaultGroup, ['defaultGroup']),
    ...identityReferences(owner === name ? undefined : owner, ['owner']),
    ...clauth
      .filter((className) => className !== 'USER')
      .map((className) => referenceTo('class', className, ['clauth'])),
  ],
  generate: ({ name, attributes }) => [
    {
      kind: connectKind.name,
      name: connectName(name, attributes.defaultGroup),
      attributes: {},
      implicit: true,
      at: ['defaultGroup'],
    },
  ],
  check: (user, view) => [
    ...checkNameUnshared(user.name, view),
    ...checkDefaultConnect(user, view),
    ...checkUnixIdentity(user.id, unixIdentity(user.attributes), view),
    ...checkTso(user),
    ...checkSecurityKeys(user, 'rslkey'),
    ...checkSecurityKeys(user, 'tslkey'),
  ],
});

function unixIdentity({ omvs }: UserAttributes): UnixIdentity {
  return { field: 'uid', number: omvs?.uid, automatic: omvs?.autouid, shared: omvs?.shared };
}

/** A timeout is kept as HHMM, and none at all for zero. */
function withOneTimeoutSpelling<S extends { timeout?: string }>(segment: S): Omit<S, 'timeout'> {
  const { timeout = '0', ...rest } = segment;
  const hhmm = timeout.padStart(4, '0');
  return hhmm === '0000' ? rest : { ...rest, timeout: hhmm === '0060' ? '0100' : hhmm };
}

function checkDefaultConnect({ name, attributes }: User, view: View): Problem[] {
  const { defaultGroup } = attributes;
  if (connectKind.get(view, connectName(name, defaultGroup))) return [];
  return [
    {
      code: 'RA020',
      message: `A user must stay connected to its default group, here ${defaultGroup}.`,
      remedy: 'Keep that connect, or change defaultGroup first.',
      at: ['defaultGroup'],
    },
  ];
}

function checkTso({ name, attributes: { tso } }: User): Problem[] {
  if (tso === undefined) return [];
  const problems: Problem[] = [];
  if (/^\d/.test(name)) {
    problems.push({
      code: 'RA021',
      message: 'The ID of a TSO user cannot start with a digit.',
      remedy: 'Rename the user, or remove tso.',
      at: ['tso'],
    });
  }
  const { size = 0, maxsize = 0 } = tso;
  if (maxsize > 0 && size > maxsize) {
    problems.push({
      code: 'RA022',
      message: `The TSO size ${size} is above maxsize ${maxsize}.`,
      remedy: 'Lower size, or raise maxsize.',
      at: ['tso', 'size'],
    });
  }
  return problems;
}

function checkSecurityKeys({ attributes }: User, field: 'rslkey' | 'tslkey'): Problem[] {
  const keys = attributes.cics?.[field] ?? [];
  const highest = HIGHEST_SECURITY_KEY[field];
  if (keys.length === 1 && (keys[0] === NO_KEYS || keys[0] === ALL_KEYS)) return [];
  if (keys.every((key) => key >= 1 && key <= highest)) return [];
  return [
    {
      code: 'RA023',
      message: `${field} must hold keys from 1 to ${highest}, but is ${keys.join(', ')}.`,
      remedy: `Use keys in that range, or ${NO_KEYS} alone for none, or ${ALL_KEYS} alone for all.`,
      at: ['cics', field],
    },
  ];
}
