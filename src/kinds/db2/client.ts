import type { Problem } from '../../model/diagnostic';
import { kindOfId, nameOfId, resourceId } from '../../model/resource';
import type { View } from '../../model/view';
import { defineKind, type Typed, type TypedKind } from '../define-kind';
import type {
  Db2AliasAttributes,
  Db2ClientAttributes,
  Db2DcsAttributes,
  Db2NodeAttributes,
} from './attributes.generated';
import { checkIdentifier, nameIn, splitName } from './names';
import { addressKeys, subsystemKind } from './subsystem';

const LONGEST_ENTRY_NAME = 8;

function inClient({ name }: { readonly name: string }): string {
  return resourceId('db2.client', splitName(name)[0]);
}

function checkEntryName(what: string): (name: string) => Problem[] {
  return (name) => checkIdentifier(splitName(name)[1], what, LONGEST_ENTRY_NAME);
}

export const clientKind: TypedKind<Db2ClientAttributes> = defineKind<Db2ClientAttributes>({
  name: 'db2.client',
  schemaPath: 'db2/client',
  shared: true,
  checkName: (name) => checkIdentifier(name, 'client name'),
  keySpaces: ['db2.address'],
  keys: ({ attributes: { host, port } }) => addressKeys(host, port),
  references({ name, attributes: { defaultDatabase: alias } }) {
    if (alias === undefined) return [];
    const [target, label] = [aliasKind.id(nameIn(name, alias)), `database alias ${alias}`];
    return [{ target, strength: 'soft', label, at: ['defaultDatabase'] }];
  },
});

export const nodeKind = defineKind<Db2NodeAttributes>({
  name: 'db2.node',
  schemaPath: 'db2/node',
  checkName: checkEntryName('node name'),
  parent: inClient,
  references: ({ attributes: { host, port } }) =>
    addressKeys(host, port).map((target) => ({
      target,
      strength: 'soft',
      label: `the server at ${host}:${port}`,
      at: ['host'],
      optional: true,
    })),
});

export const aliasKind: TypedKind<Db2AliasAttributes> = defineKind<Db2AliasAttributes>({
  name: 'db2.alias',
  schemaPath: 'db2/alias',
  checkName: checkEntryName('database alias'),
  complete: (alias, name) =>
    alias.database === splitName(name)[1] ? { ...alias, database: undefined } : alias,
  parent: inClient,
  references({ name, attributes: { node } }) {
    const [client] = splitName(name);
    const label = `node ${node} of client ${client}`;
    return [{ target: nodeKind.id(nameIn(client, node)), strength: 'soft', label, at: ['node'] }];
  },
  check: checkLocationServed,
});

export const dcsKind = defineKind<Db2DcsAttributes>({
  name: 'db2.dcs',
  schemaPath: 'db2/dcs',
  checkName: checkEntryName('database name'),
  complete: (entry, name) =>
    entry.location === splitName(name)[1] ? { ...entry, location: undefined } : entry,
  parent: inClient,
  check({ name, attributes }, view) {
    const client = clientKind.get(view, splitName(name)[0]);
    if (!attributes.sysplex || client?.attributes.sysplex !== false) return [];
    const message = 'sysplex has no effect, because the client turns it off for all its entries.';
    const remedy = 'Turn it on in the client, or leave it out here.';
    return [{ code: 'DB081', severity: 'warning', message, remedy, at: ['sysplex'] }];
  },
});

/** The positional PARMS of a DCS entry, such as `,,,,,SYSPLEX`. Empty when it needs none. */
export function dcsParms({ disconnect, interruptEnabled, sysplex }: Db2DcsAttributes): string {
  const parms = ['', disconnect && 'D', interruptEnabled && 'INTERRUPT_ENABLED', '', ''];
  const all = [...parms, sysplex && 'SYSPLEX'].map((parm) => parm || '');
  return all.slice(0, all.findLastIndex(Boolean) + 1).join(',');
}

/** Where a connection ends. */
export interface Destination {
  readonly host: string;
  readonly port: number;
  readonly location: string;
  /** The clients that it passes through on the way. */
  readonly gateways: readonly string[];
}

/** Follows an alias through a client's directories, and on through any gateways. */
export function resolveAlias(view: View, client: string, alias: string): Destination | undefined {
  const visited = new Set<string>();
  for (let name = nameIn(client, alias); !visited.has(name);) {
    visited.add(name);
    const [holder, own] = splitName(name);
    const entry = aliasKind.get(view, name)?.attributes;
    const node = entry && nodeKind.get(view, nameIn(holder, entry.node))?.attributes;
    if (!node) return undefined;
    const { host, port } = node;
    const { database = own } = entry;
    const gateway = addressKeys(host, port)
      .flatMap((key) => view.find(key))
      .find(({ id }) => kindOfId(id) === clientKind.name);
    if (gateway === undefined) {
      const location = dcsKind.get(view, nameIn(holder, database))?.attributes.location ?? database;
      const gateways = [...visited].slice(1).map((passed) => splitName(passed)[0]);
      return { host, port, location, gateways };
    }
    name = nameIn(nameOfId(gateway.id), database);
  }
  return undefined;
}

function checkLocationServed({ name }: Typed<Db2AliasAttributes>, view: View): Problem[] {
  const destination = resolveAlias(view, ...splitName(name));
  if (destination === undefined) return [];
  const { host, port, location } = destination;
  const served = addressKeys(host, port)
    .flatMap((key) => view.find(key))
    .flatMap((subsystem) => subsystemKind.typed(subsystem).attributes.location ?? []);
  if (served.length === 0 || served.includes(location)) return [];
  const message = `It asks ${host}:${port} for location ${location}, but the subsystem there is ${served[0]}.`;
  const remedy = `Give its database a DCS entry with location ${served[0]}.`;
  return [{ code: 'DB080', severity: 'warning', message, remedy }];
}
