import type { Problem } from '../../model/diagnostic';
import { nameOfId } from '../../model/resource';
import type { View } from '../../model/view';
import { defineKind, type Typed } from '../define-kind';
import type { Db2LocationAttributes, Db2SubsystemAttributes } from './attributes.generated';
import { checkLocationName, checkSubsystemName, inSubsystem, splitName } from './names';

type Subsystem = Typed<Db2SubsystemAttributes>;

const PORTS = ['port', 'securePort', 'resyncPort'] as const;

/** The key of the subsystems that DDF serves under this location name. */
function servedKey(location: string): string {
  return `db2.served:${location}`;
}

/** The key of the members of a data sharing group. */
export function groupKey(group: string): string {
  return `db2.group:${group}`;
}

/** The keys of the subsystems and gateways that listen on these ports of a host. */
export function addressKeys(host: string | undefined, ...ports: (number | undefined)[]): string[] {
  return [...new Set(ports)].flatMap((port) =>
    host && port ? [`db2.address:${host.toLowerCase()}:${port}`] : [],
  );
}

export const subsystemKind = defineKind<Db2SubsystemAttributes>({
  name: 'db2.subsystem',
  schemaPath: 'db2/subsystem',
  shared: true,
  checkName: checkSubsystemName,
  keySpaces: ['db2.served', 'db2.group', 'db2.address'],
  keys: ({ attributes: { location, group, host, port, securePort } }) => [
    ...(location === undefined ? [] : [servedKey(location)]),
    ...(group === undefined ? [] : [groupKey(group)]),
    ...addressKeys(host, port, securePort),
  ],
  check: (subsystem, view) => [...checkPorts(subsystem), ...checkLocationFree(subsystem, view)],
});

/** The subsystems of this system that have the location name: one, or a data sharing group. */
export function subsystemsAt(view: View, location: string): Subsystem[] {
  return view.find(servedKey(location)).map((resource) => subsystemKind.typed(resource));
}

function checkPorts({ attributes }: Subsystem): Problem[] {
  const { resyncPort } = attributes;
  const same = PORTS.find((port) => attributes[port] === resyncPort);
  if (resyncPort === undefined || same === 'resyncPort') return [];
  const message = `resyncPort and ${same} are both ${resyncPort}.`;
  const remedy = 'Give resynchronization a port of its own.';
  return [{ code: 'DB010', message, remedy, at: ['resyncPort'] }];
}

function checkLocationFree({ id, attributes }: Subsystem, view: View): Problem[] {
  const { location, group } = attributes;
  const other = (location === undefined ? [] : subsystemsAt(view, location)).find(
    (found) => found.id !== id && (group === undefined || found.attributes.group !== group),
  );
  if (other === undefined) return [];
  const message = `Subsystem ${nameOfId(other.id)} also has location ${location}.`;
  const remedy = 'Give each its own location, or the same group if they share data.';
  return [{ code: 'DB011', message, remedy, at: ['location'] }];
}

export const locationKind = defineKind<Db2LocationAttributes>({
  name: 'db2.location',
  schemaPath: 'db2/location',
  checkName: (name) => checkLocationName(splitName(name)[1]),
  parent: inSubsystem,
  references({ name }) {
    const [, location] = splitName(name);
    const label = `the subsystem at ${location}`;
    return [{ target: servedKey(location), strength: 'soft', label, optional: true }];
  },
  check({ name, attributes: { port, secure } }, view) {
    const [, location] = splitName(name);
    const ports = subsystemsAt(view, location).flatMap(
      ({ attributes }) => (secure ? attributes.securePort : attributes.port) ?? [],
    );
    if (ports.length === 0 || ports.includes(port)) return [];
    const message = `Location ${location} listens on port ${ports.join(' and ')}, not on ${port}.`;
    return [
      { code: 'DB012', severity: 'warning', message, remedy: 'Use that port.', at: ['port'] },
    ];
  },
});
