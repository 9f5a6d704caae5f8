import type { ClassAttributes } from './attributes.generated';

/** What the class descriptor table says of a class. */
export type ClassDescriptor = Readonly<
  Omit<NonNullable<ClassAttributes['cdtinfo']>, 'posit' | 'defaultuacc'>
>;

export interface SuppliedClass extends ClassDescriptor {
  /** A new system has it active, with generic profiles on. */
  readonly startsActive: boolean;
}

export const ANY_CHARACTER: ClassDescriptor['first'] = ['ALPHA', 'NATIONAL', 'NUMERIC', 'SPECIAL'];

const USUAL = {
  first: ANY_CHARACTER,
  other: ANY_CHARACTER,
  case: 'UPPER',
  defaultrc: 4,
  operations: false,
  generic: 'ALLOWED',
  raclist: 'ALLOWED',
  startsActive: false,
} as const;

const ACTIVE = { startsActive: true } as const;
const REFUSES = { defaultrc: 8 } as const;
const IN_STORAGE = { raclist: 'REQUIRED' } as const;

/** Each class with its longest name and what else sets it apart. A grouping class is its twin. */
const TABLE: Readonly<Record<string, Partial<SuppliedClass> & { readonly maxlength: number }>> = {
  DATASET: { maxlength: 44, operations: true, raclist: 'DISALLOWED', ...ACTIVE },

  ACICSPCT: { maxlength: 13, group: 'BCICSPCT', ...ACTIVE },
  CCICSCMD: { maxlength: 21, group: 'VCICSCMD', ...ACTIVE },
  DCICSDCT: { maxlength: 13, group: 'ECICSDCT', ...ACTIVE },
  FCICSFCT: { maxlength: 17, group: 'HCICSFCT', ...ACTIVE },
  JCICSJCT: { maxlength: 17, group: 'KCICSJCT', ...ACTIVE },
  MCICSPPT: { maxlength: 17, group: 'NCICSPPT', ...ACTIVE },
  PCICSPSB: { maxlength: 17, group: 'QCICSPSB', ...ACTIVE },
  RCICSRES: { maxlength: 246, group: 'WCICSRES', case: 'ASIS', ...ACTIVE },
  SCICSTST: { maxlength: 25, group: 'UCICSTST', ...ACTIVE },
  TCICSTRN: { maxlength: 13, group: 'GCICSTRN', ...ACTIVE },

  APPL: { maxlength: 8, ...ACTIVE },
  FACILITY: { maxlength: 39, ...ACTIVE },
  OPERCMDS: { maxlength: 39, ...IN_STORAGE, ...ACTIVE },
  PROGRAM: { maxlength: 8, raclist: 'DISALLOWED', ...ACTIVE },
  STARTED: { maxlength: 39, ...IN_STORAGE, ...ACTIVE },
  SURROGAT: { maxlength: 17, ...ACTIVE },
  UNIXPRIV: { maxlength: 246, ...IN_STORAGE, ...ACTIVE },
  XFACILIT: { maxlength: 246, group: 'GXFACILI', ...REFUSES, ...ACTIVE },

  ACCTNUM: { maxlength: 39 },
  APPCPORT: { maxlength: 17 },
  CBIND: { maxlength: 41, ...REFUSES },
  CONSOLE: { maxlength: 8, ...REFUSES },
  CSFKEYS: { maxlength: 246, group: 'GCSFKEYS', ...IN_STORAGE },
  CSFSERV: { maxlength: 246, ...IN_STORAGE },
  DASDVOL: { maxlength: 6, group: 'GDASDVOL', operations: true },
  DIGTCERT: { maxlength: 246 },
  DIGTRING: { maxlength: 246 },
  DSNR: { maxlength: 39 },
  EJBROLE: { maxlength: 246, group: 'GEJBROLE', case: 'ASIS' },
  JESINPUT: { maxlength: 8, ...REFUSES },
  JESJOBS: { maxlength: 246, ...REFUSES },
  JESSPOOL: { maxlength: 53, ...REFUSES },
  LOGSTRM: { maxlength: 26 },
  MGMTCLAS: { maxlength: 8 },
  MQADMIN: { maxlength: 62, group: 'GMQADMIN', ...REFUSES },
  MQCMDS: { maxlength: 22, ...REFUSES },
  MQCONN: { maxlength: 10, ...REFUSES },
  MQNLIST: { maxlength: 53, group: 'GMQNLIST', ...REFUSES },
  MQPROC: { maxlength: 53, group: 'GMQPROC', ...REFUSES },
  MQQUEUE: { maxlength: 53, group: 'GMQQUEUE', ...REFUSES },
  PROPCNTL: { maxlength: 8, ...IN_STORAGE },
  PTKTDATA: { maxlength: 246, ...IN_STORAGE },
  RACFVARS: { maxlength: 8, generic: 'DISALLOWED', ...IN_STORAGE },
  RDATALIB: { maxlength: 246, ...IN_STORAGE },
  SDSF: { maxlength: 63, group: 'GSDSF' },
  SERVAUTH: { maxlength: 64, ...IN_STORAGE },
  SERVER: { maxlength: 41, ...REFUSES },
  STORCLAS: { maxlength: 8 },
  TAPEVOL: { maxlength: 6, operations: true },
  TERMINAL: { maxlength: 8, group: 'GTERMINL' },
  TSOAUTH: { maxlength: 8 },
  TSOPROC: { maxlength: 8 },
  VTAMAPPL: { maxlength: 8, ...IN_STORAGE },
  WRITER: { maxlength: 39, ...REFUSES },
  ZMFAPLA: { maxlength: 246, group: 'GZMFAPLA', case: 'ASIS' },
};

/**
 * The classes that IBM supplies. No command can alter their descriptors, so these are not
 * attributes, and a stack that sets a class's options cannot disturb them.
 */
export const SUPPLIED_CLASSES: ReadonlyMap<string, SuppliedClass> = new Map(
  Object.entries(TABLE).flatMap(([name, traits]): [string, SuppliedClass][] => {
    const supplied = { ...USUAL, ...traits };
    const { group, ...twin } = supplied;
    if (group === undefined) return [[name, supplied]];
    return [
      [name, supplied],
      [group, { ...twin, member: name }],
    ];
  }),
);
