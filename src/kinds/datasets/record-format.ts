import { canonicalJson } from '../../model/canonical';
import type { Fitted, RecordFormat, Records } from '../../model/content';
import type { Problem } from '../../model/diagnostic';
import { cutAtDescriptors, cutEvenly, cutFixed, joinWithDescriptors } from './binary-records';
import { type Codepage, codepageNamed, EBCDIC_BLANK } from './codepages';
import { fitted, NO_COMMON_FORM, splitLines } from './fitting';
import { checkRepeatedKeys, inKeyOrder, type Key, keyEnd, type KeyLimit } from './record-keys';

export interface RecordRules {
  readonly form: 'fixed' | 'variable' | 'undefined';
  /** The most bytes of data in a record, which is the length of every fixed record. */
  readonly longest: number;
  readonly allowsEmpty: boolean;
  /** The attribute that sets `longest`, as a message names it: `LRECL 80`. */
  readonly limitedBy: string;
  readonly codepage: string;
  readonly key?: Key | undefined;
  readonly alternateKeys?: readonly KeyLimit[];
  /** The key in whose order records are read, when that is not the order they are stored in. */
  readonly readingKey?: Key | undefined;
}

/** Content that is a series of records: everything but a z/OS UNIX file and a linear data set. */
export class RecordsFormat implements RecordFormat {
  readonly layout: string;

  constructor(private readonly rules: RecordRules) {
    const { limitedBy, codepage, readingKey, ...shape } = rules;
    this.layout = canonicalJson(shape);
  }

  fromText(text: string): Fitted {
    const { page } = this;
    const problems: Problem[] = [];
    const records = splitLines(text).map((line, index) => {
      const encoded = page.encode(line, index + 1);
      if (!(encoded instanceof Uint8Array)) {
        problems.push(encoded);
        return new Uint8Array();
      }
      const record = this.withoutPadding(encoded);
      problems.push(...this.checkLength(record, index + 1, 'Line'));
      return record;
    });
    return this.arranged(records, problems, 'Line');
  }

  fromBytes(bytes: Uint8Array): Fitted {
    const { form, longest } = this.rules;
    if (form === 'undefined') return this.carry(cutEvenly(bytes, longest));
    const cut = form === 'fixed' ? cutFixed(bytes, longest) : cutAtDescriptors(bytes);
    return 'records' in cut ? this.carry(cut.records) : cut;
  }

  carry(records: Records, from: RecordFormat = this): Fitted {
    if (!(from instanceof RecordsFormat)) return records.length > 0 ? NO_COMMON_FORM : { records };
    // Trailing blanks are padding between fixed formats, and data everywhere else.
    const { form, key } = this.rules;
    const bothFixed = form === 'fixed' && from.rules.form === 'fixed';
    const least = key ? keyEnd(key) : 0;
    const whole = records.map((record) =>
      bothFixed ? this.withoutPadding(this.padded(record, least)) : from.padded(record),
    );
    const problems = whole.flatMap((record, index) =>
      this.checkLength(record, index + 1, 'Record'),
    );
    return this.arranged(whole, problems, 'Record');
  }

  toText(records: Records): string {
    const { page } = this;
    return this.inReadingOrder(records)
      .map((record) => `${page.decode(this.withoutPadding(record))}\n`)
      .join('');
  }

  toBytes(records: Records): Uint8Array {
    const ordered = this.inReadingOrder(records);
    if (this.rules.form === 'variable') return joinWithDescriptors(ordered);
    return Buffer.concat(ordered.map((record) => this.padded(record)));
  }

  private get page(): Codepage {
    return codepageNamed(this.rules.codepage);
  }

  private inReadingOrder(records: Records): Records {
    const { readingKey } = this.rules;
    return readingKey ? inKeyOrder(this.allPadded(records), readingKey) : records;
  }

  private allPadded(records: Records): Records {
    return records.map((record) => this.padded(record));
  }

  private padded(record: Uint8Array, length = this.rules.longest): Uint8Array {
    if (this.rules.form !== 'fixed' || record.length >= length) return record;
    const whole = Buffer.allocUnsafe(length).fill(EBCDIC_BLANK);
    whole.set(record);
    return whole;
  }

  /** Blanks within the key stay, so that every stored record holds its key. */
  private withoutPadding(record: Uint8Array): Uint8Array {
    const { form, key } = this.rules;
    if (form !== 'fixed') return record;
    const least = key ? keyEnd(key) : 0;
    let end = record.length;
    while (end > least && record[end - 1] === EBCDIC_BLANK) end--;
    return record.subarray(0, end);
  }

  private checkLength({ length }: Uint8Array, line: number, noun: string): Problem[] {
    const { longest, limitedBy, allowsEmpty, key } = this.rules;
    const broken = (code: string, rule: string, remedy: string): Problem[] => {
      const size = `${length} ${noun === 'Line' ? 'character' : 'byte'}${length === 1 ? '' : 's'}`;
      const message = `${noun} ${line} has ${size}, but ${rule}.`;
      return [{ code, message, remedy, contentLine: line }];
    };
    if (length > longest) {
      const rule = `${limitedBy} allows at most ${longest}`;
      return broken('DS060', rule, 'Shorten it, or give the data set longer records.');
    }
    if (key && length < keyEnd(key)) {
      const rule = `must hold the key in columns ${key.offset + 1} to ${keyEnd(key)}`;
      return broken('DS063', rule, 'Write the whole key, or remove the record.');
    }
    if (length === 0 && !allowsEmpty) {
      const rule = 'a VSAM or RECFM U record cannot be empty';
      return broken('DS063', rule, 'Remove it, or put a blank in it.');
    }
    return [];
  }

  /** Adds the problems with keys, and gives the records their stored form and order. */
  private arranged(records: Records, problems: readonly Problem[], noun: string): Fitted {
    const { key, alternateKeys = [] } = this.rules;
    const repeated = (among: Records, limit: KeyLimit): Problem[] =>
      checkRepeatedKeys(among, limit, this.page, noun);
    const all = problems.concat(
      key ? repeated(records, { ...key, mostRecords: 1 }) : [],
      alternateKeys.flatMap((limit) => repeated(this.allPadded(records), limit)),
    );
    const stored = records.map((record) => this.withoutPadding(record));
    return fitted(key ? inKeyOrder(stored, key) : stored, all);
  }
}
