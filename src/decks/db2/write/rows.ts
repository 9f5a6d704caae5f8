// UNLOAD and LOAD, which keep a table's rows while it is dropped and made again.
import { columnsOf } from '../../../kinds/db2/columns';
import { isLob } from '../../../kinds/db2/data-types';
import { splitName } from '../../../kinds/db2/names';
import { fingerprint } from '../../../model/canonical';
import { nameOfId, type Resource } from '../../../model/resource';
import { shared, sysout } from '../../write/dds';
import type { Dd, Script, Work, WriteContext } from '../../write/work';
import { ownName, tableOf } from '../sql/keys';
import type { Remaking } from './remaking';
import { nameList, sqlName, wrappedCards } from './sql-cards';
import { steplib } from './steps';

/** An unload: the data sets of its rows, and of the LOAD statement that describes them. */
interface Unload {
  readonly rows: string;
  readonly layout: string;
}

/** The letters that start the last qualifier of each data set. */
const UNLOADS = {
  apply: { whole: ['TA', 'TB'], carried: ['TC', 'TD'] },
  backout: { whole: ['TE', 'TF'], carried: ['TG', 'TH'] },
} as const;

function unloadOf(
  { id }: Resource,
  letters: readonly [string, string],
  context: WriteContext,
): Unload {
  const tag = (parseInt(fingerprint([id]).slice(0, 12), 16) % 36 ** 6).toString(36).toUpperCase();
  const [rows = '', layout = ''] = letters.map(
    (start) => `${context.scratchPrefix}.${start}${tag}`,
  );
  return { rows, layout };
}

function created(name: string, dsn: string, space: string): Dd {
  return {
    name,
    operands: [`DSN=${dsn}`, 'DISP=(NEW,CATLG,DELETE)', 'UNIT=SYSALLDA', `SPACE=${space}`],
  };
}

function utilityStep(purpose: string, table: Resource, dds: Dd[], context: WriteContext): Work {
  const [subsystem] = splitName(nameOfId(table.id));
  return {
    purpose,
    program: 'DSNUTILB',
    parm: subsystem,
    dds: [...steplib(subsystem, context), sysout('SYSPRINT'), sysout('UTPRINT'), ...dds],
  };
}

/** Large objects need spanned records, in which they come last. */
function unloadStep(
  table: Resource,
  only: string[] | undefined,
  to: Unload,
  context: WriteContext,
): Work {
  const columns = columnsOf(table.attributes).filter(({ name }) => only?.includes(name) ?? true);
  const large = columns.filter(({ type }) => isLob(type) || type.name === 'XML');
  const fields = [...columns.filter((column) => !large.includes(column)), ...large];
  const parts = [
    `UNLOAD DATA${large.length > 0 ? ' SPANNED YES' : ''}`,
    `FROM TABLE ${sqlName(ownName(table))}`,
    ...(only || large.length > 0 ? [nameList(fields.map(({ name }) => name))] : []),
  ];
  const dds = [
    created('SYSREC', to.rows, '(CYL,(10,200),RLSE)'),
    created('SYSPUNCH', to.layout, '(TRK,(1,5),RLSE)'),
    { name: 'SYSIN', cards: wrappedCards({ id: table.id, parts }) },
  ];
  const what = only ? 'Unload the columns that stay in' : 'Back up the rows of';
  return utilityStep(`${what} ${ownName(table)}.`, table, dds, context);
}

function loadStep(table: Resource, from: Unload, context: WriteContext): Work {
  const work = (name: string): Dd => ({
    name,
    operands: ['UNIT=SYSALLDA', 'SPACE=(CYL,(10,200))'],
  });
  const dds = [
    { name: 'SYSREC', ...shared(from.rows) },
    { name: 'SYSIN', ...shared(from.layout) },
    work('SYSUT1'),
    work('SORTOUT'),
  ];
  return utilityStep(`Load the rows of ${ownName(table)}.`, table, dds, context);
}

/** Allocation fails, before anything is dropped, if a backup is missing. */
function checkStep(table: Resource, { rows, layout }: Unload): Work {
  const dds = [
    { name: 'ROWS', ...shared(rows) },
    { name: 'LAYOUT', ...shared(layout) },
  ];
  return {
    purpose: `Check that the backup of ${ownName(table)} is there.`,
    program: 'IEFBR14',
    dds,
  };
}

/** Loads what the old table and the new have in common. */
function carrying(
  was: Resource,
  is: Resource,
  job: keyof typeof UNLOADS,
  context: WriteContext,
): Script {
  const [old, columns] = [columnsOf(was.attributes), columnsOf(is.attributes)];
  const common = old
    .map(({ name }) => name)
    .filter((name) => columns.some((at) => at.name === name));
  const left = old.map(({ name }) => name).filter((name) => !common.includes(name));
  const unfilled = columns
    .filter(
      (at) => !common.includes(at.name) && at.notNull && at.default === undefined && !at.generated,
    )
    .map(({ name }) => name);
  const own = ownName(is);
  if (common.length === 0 || unfilled.length > 0) {
    const why =
      common.length === 0
        ? 'it keeps no column'
        : `nothing gives a value for ${unfilled.join(', ')}`;
    return { cautions: [`${own} is left empty, because ${why}. Load it from its backup by hand.`] };
  }
  const from = unloadOf(was, UNLOADS[job][left.length > 0 ? 'carried' : 'whole'], context);
  const lost = left.length > 0 ? ` The values of ${left.join(', ')} stay only in the backup.` : '';
  return {
    prepare: left.length > 0 ? [unloadStep(was, common, from, context)] : [],
    change: [loadStep(is, from, context)],
    cautions: [
      `${own} is dropped, created again and loaded. The LOAD fails if a value no longer fits.${lost}`,
    ],
  };
}

/**
 * The unloads that come before any change, and the loads that follow the CREATEs. In a backout,
 * `saved` has the tables that the apply job backed up, and those are restored from its backups.
 */
export function writeRows(
  remaking: Remaking,
  context: WriteContext,
  saved?: readonly Resource[],
): Script[] {
  const job = saved ? 'backout' : 'apply';
  const restoring = (saved ?? []).map((table): Script => {
    const from = unloadOf(table, UNLOADS.apply.whole, context);
    return {
      prepare: [checkStep(table, from)],
      change: [loadStep(table, from, context)],
      cautions: [
        `${ownName(table)} gets back the rows that it had when the apply job ran, and none written since.`,
      ],
    };
  });
  const restored = new Set(saved?.map(({ id }) => id));
  const backups = remaking.discarding.map((table): Script => {
    const to = unloadOf(table, UNLOADS[job].whole, context);
    return {
      prepare: [unloadStep(table, undefined, to, context)],
      cautions: [
        `The rows of ${ownName(table)} are first unloaded to ${to.rows}, which is kept. Stop its writers, and see that 3000 cylinders hold them.`,
      ],
    };
  });
  const carried = remaking.droppedTables.flatMap((was) => {
    const is = remaking.after.get(was.id);
    return is && !restored.has(was.id) ? carrying(was, is, job, context) : [];
  });
  const loaded = [
    ...(saved ?? []),
    ...remaking.droppedTables.flatMap(({ id }) => remaking.after.get(id) ?? []),
  ];
  const renumbered = [...new Set(loaded)]
    .filter((table) => columnsOf(tableOf(table)).some(({ identity }) => identity))
    .map(
      (table) =>
        `The identity column of ${ownName(table)} starts again, and if it is GENERATED ALWAYS the LOAD renumbers its rows.`,
    );
  const pending = 'A LOAD leaves its table space COPY-pending. Take an image copy after the job.';
  return [
    ...restoring,
    ...backups,
    ...carried,
    { cautions: loaded.length > 0 ? [pending, ...renumbered] : [] },
  ];
}
