import { defineKind, type TypedKind } from '../define-kind';
import { tableAlterations } from './alterations';
import type { Db2TableAttributes } from './attributes.generated';
import { checkColumns } from './column-rules';
import { parseColumn, printColumn, tidySql } from './columns';
import { defaultDeleteRule, mapNamed } from './constraints';
import { checkConstraints } from './constraint-rules';
import { checkForeignKeys } from './foreign-keys';
import { checkSchemaName, nameIn, objectReference, splitName, splitQualified } from './names';
import { holderId } from './storage';
import { checkFit } from './table-fit';

/** The key of the tables that SQL can mean by NAME or by SCHEMA.NAME, in any subsystem. */
export function tablesKey(written: string): string {
  return `db2.tables:${written}`;
}

export const tableKind: TypedKind<Db2TableAttributes> = defineKind<Db2TableAttributes>({
  name: 'db2.table',
  schemaPath: 'db2/table',
  guard: 'restrictOnDrop',
  checkName: (name) => checkSchemaName(splitName(name)[1], 'table'),
  complete: (table, name) => ({
    ...table,
    columns: table.columns.map((text) => {
      const column = parseColumn(text);
      return 'fault' in column ? text : printColumn(column);
    }),
    uniqueKeys: mapNamed(table.uniqueKeys, (columns) => columns),
    foreignKeys: mapNamed(table.foreignKeys, (key) => ({
      ...key,
      onDelete: key.onDelete ?? defaultDeleteRule(splitName(name)[1], key),
    })),
    checks: mapNamed(table.checks, tidySql),
  }),
  parent: ({ name, attributes }) => holderId(splitName(name)[0], attributes.in),
  references({ name, attributes }) {
    const [subsystem, own] = splitName(name);
    return Object.entries(attributes.foreignKeys ?? {})
      .filter(([, { references }]) => references !== own)
      .map(([key, { references }]) =>
        objectReference('table', subsystem, references, ['foreignKeys', key, 'references']),
      );
  },
  keySpaces: ['db2.tables'],
  keys({ name }) {
    const [, own] = splitName(name);
    return [tablesKey(own), tablesKey(splitQualified(own)[1] ?? '')];
  },
  check(table, view) {
    const faults = checkColumns(table.attributes);
    // The other rules would only echo a column that cannot be read.
    if (faults.length > 0) return faults;
    const tableNamed = (name: string): Db2TableAttributes | undefined =>
      tableKind.get(view, nameIn(splitName(table.name)[0], name))?.attributes;
    return [
      ...checkConstraints(table, view),
      ...checkForeignKeys(table, tableNamed),
      ...checkFit(table, view),
    ];
  },
  replaceReasons: (before, after) => tableAlterations(before.attributes, after.attributes).reasons,
  discards(before, after) {
    const alterations = after && tableAlterations(before.attributes, after.attributes);
    if (!alterations || alterations.reasons.length > 0) return 'every row of the table';
    const dropped = alterations.steps.flatMap((step) =>
      step.step === 'drop column' ? [step.name] : [],
    );
    return dropped.length === 0 ? undefined : `every value of ${dropped.join(', ')}`;
  },
});
