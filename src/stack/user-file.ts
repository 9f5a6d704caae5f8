import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { type IronplanError, type Place, type Problem, refusal } from '../model/diagnostic';
import { decode, encodingOf, isBinary, plainText } from './encoding';

export const MAX_FILE_MEGABYTES = 256;
export const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 2 ** 20;
const MAX_LINES = 20_000_000;

/** What a shell hands over for `|` and `<( )`. Any other pipe or device may never give a byte. */
const FROM_SHELL = /^\/(dev\/(null|stdin|fd\/\d+)|proc\/self\/fd\/\d+)$/;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'it does not exist',
  EACCES: 'permission is denied',
  EEXIST: 'it is a file, not a folder',
  EISDIR: 'it is a folder',
  ELOOP: 'its links lead in a circle',
  ENAMETOOLONG: 'its name is too long',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

/** Runs a file operation, and turns its failure into a refusal that names the cause. */
export function accessing<T>(file: string, operation: () => T, place?: Place): T {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const problem = {
      code: 'ST001',
      message: `${file} cannot be used: ${CAUSES[code] ?? message}.`,
      remedy: `Check the path${place ? ', which is relative to the file that it is written in' : ''}.`,
    };
    throw refusal(problem, undefined, place);
  }
}

export function isFromShell(file: string): boolean {
  return FROM_SHELL.test(file);
}

function tooLarge(file: string, limit: string, place?: Place): IronplanError {
  const message = `${file} is larger than the limit of ${limit}.`;
  const remedy = 'Split it into several files.';
  return refusal({ code: 'ST002', message, remedy }, undefined, place);
}

/** `place` is where the file was named. */
export function readBytes(file: string, place?: Place): Uint8Array {
  if (isFromShell(file)) return accessing(file, () => readPipe(file), place);
  const status = accessing(file, () => statSync(file), place);
  if (!status.isFile() && !status.isDirectory()) {
    const message = `${file} cannot be used: it is a device, a socket or a named pipe.`;
    throw refusal({ code: 'ST001', message, remedy: 'Name an ordinary file.' }, undefined, place);
  }
  if (status.size > MAX_FILE_BYTES) throw tooLarge(file, `${MAX_FILE_MEGABYTES} MB`, place);
  return accessing(file, () => readFileSync(file), place);
}

/** Gathers input whose size is not known beforehand. */
class Chunks {
  private readonly chunks: Uint8Array[] = [];
  private size = 0;

  constructor(private readonly origin: string) {}

  add(chunk: Uint8Array): void {
    this.size += chunk.length;
    if (this.size > MAX_FILE_BYTES) throw tooLarge(this.origin, `${MAX_FILE_MEGABYTES} MB`);
    this.chunks.push(chunk);
  }

  joined(): Uint8Array {
    return Buffer.concat(this.chunks);
  }
}

function readPipe(file: string): Uint8Array {
  const [chunks, buffer] = [new Chunks(file), Buffer.allocUnsafe(2 ** 16)];
  const pipe = openSync(file, 'r');
  try {
    for (let size; (size = readSync(pipe, buffer)) > 0;)
      chunks.add(Buffer.from(buffer.subarray(0, size)));
  } finally {
    closeSync(pipe);
  }
  return chunks.joined();
}

export async function readStream(
  stream: AsyncIterable<Uint8Array>,
  origin: string,
): Promise<Uint8Array> {
  const chunks = new Chunks(origin);
  for await (const chunk of stream) chunks.add(chunk);
  return chunks.joined();
}

/** A line costs far more memory than its bytes, so a file of line ends must not pass by its size. */
export function assertLinesWithinLimit(text: string, file: string): void {
  if (text.length <= MAX_LINES) return;
  for (let lines = 0, at = 0; (at = text.indexOf('\n', at) + 1) > 0;) {
    if (++lines > MAX_LINES) throw tooLarge(file, `${MAX_LINES} lines`);
  }
}

const UNREADABLE = {
  ebcdic: {
    message: 'The file is not UTF-8 text. It looks like EBCDIC.',
    remedy: 'Transfer it again as text. Content that is meant byte for byte is marked as binary.',
  },
  legacy: {
    message: 'The file is not UTF-8 text. It looks like Windows-1252 or another older code page.',
    remedy: 'Save it as UTF-8. Its bytes do not say which character this one is.',
  },
  damaged: {
    message: 'The file is UTF-16, but is damaged or cut short here.',
    remedy: 'Save it again, best as UTF-8.',
  },
  binary: {
    message: 'The file is not text in UTF-8 or UTF-16. It looks binary, or like UTF-32.',
    remedy: 'Save it as UTF-8. Content that is meant byte for byte is marked as binary.',
  },
} satisfies Record<string, Omit<Problem, 'code'>>;

/**
 * Reads UTF-8 or UTF-16 as plain text. A code page is refused, because a wrong guess at which one
 * it is would store other characters than were written.
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  const isUnicode = encoding !== 'ebcdic' && encoding !== 'windows-1252';
  const text = plainText(decode(bytes, isUnicode ? encoding : 'utf-8'));
  assertLinesWithinLimit(text, file);
  const refuse = (cause: keyof typeof UNREADABLE, offset = 0): IronplanError => {
    const place = new TextFile(file, text.slice(0, offset)).placeAt(offset);
    return refusal({ code: 'ST003', ...UNREADABLE[cause] }, undefined, place);
  };
  if (encoding === 'ebcdic') throw refuse('ebcdic');
  if (text.includes('\0')) throw refuse('binary', text.indexOf('\0'));
  if (encoding === 'utf-8') return text;
  if (text.includes('\ufffd'))
    throw refuse(isUnicode ? 'damaged' : 'legacy', text.indexOf('\ufffd'));
  if (isBinary(text)) throw refuse('binary');
  return text;
}

/** A file's text, which can say where an offset in it is. */
export class TextFile {
  private lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  static read(file: string, place?: Place): TextFile {
    return new TextFile(file, decodeText(readBytes(file, place), file));
  }

  placeAt(offset: number): Place {
    const starts = (this.lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1),
    ]);
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.path, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }
}
