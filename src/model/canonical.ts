// JSON with sorted keys, so that equal data gives equal text. Stored hashes depend on this form.
import { createHash } from 'node:crypto';
import { isList, isRecord } from './value';

const BUFFER_BYTES = 32_768;
const [QUOTE, BACKSLASH, SPACE, TILDE] = [0x22, 0x5c, 0x20, 0x7e];

/** Writes UTF-8 directly. Joining strings and then encoding them takes twice as long. */
class CanonicalWriter {
  private buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  length = 0;

  /** What was written since the last call. It is valid until the next write. */
  take(): Buffer {
    const written = this.buffer.subarray(0, this.length);
    if (this.buffer.length > BUFFER_BYTES) this.buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
    this.length = 0;
    return written;
  }

  value(value: unknown): void {
    if (typeof value === 'string') this.quoted(value);
    else if (isList(value)) this.list(value);
    else if (isRecord(value)) this.record(value);
    else this.ascii(typeof value === 'number' && !Number.isFinite(value) ? 'null' : String(value));
  }

  ascii(text: string): void {
    const buffer = this.withRoomFor(text.length);
    for (let at = 0; at < text.length; at++) buffer[this.length++] = text.charCodeAt(at);
  }

  private list(items: readonly unknown[]): void {
    this.ascii('[');
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.ascii(',');
      if (items[index] !== undefined) this.value(items[index]);
    }
    this.ascii(']');
  }

  private record(record: Record<string, unknown>): void {
    let before = '{';
    for (const key of sortedKeys(record)) {
      const member = record[key];
      if (member === undefined) continue;
      this.ascii(before);
      this.quoted(key);
      this.ascii(':');
      this.value(member);
      before = ',';
    }
    this.ascii(before === '{' ? '{}' : '}');
  }

  private quoted(text: string): void {
    const buffer = this.withRoomFor(text.length + 2);
    let end = this.length;
    buffer[end++] = QUOTE;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < SPACE || code > TILDE || code === QUOTE || code === BACKSLASH) {
        const json = JSON.stringify(text);
        this.length += this.withRoomFor(Buffer.byteLength(json)).write(json, this.length);
        return;
      }
      buffer[end++] = code;
    }
    buffer[end++] = QUOTE;
    this.length = end;
  }

  private withRoomFor(bytes: number): Buffer {
    const { buffer, length } = this;
    if (length + bytes <= buffer.length) return buffer;
    this.buffer = Buffer.allocUnsafeSlow(2 * (length + bytes));
    buffer.copy(this.buffer, 0, 0, length);
    return this.buffer;
  }
}

/** Setting up `sort` costs more than ordering a handful of keys by insertion. */
function sortedKeys(record: object): string[] {
  const keys = Object.keys(record);
  if (keys.length > 16) return keys.sort();
  for (let next = 1; next < keys.length; next++) {
    const key = keys[next] ?? '';
    let at = next;
    for (; at > 0 && (keys[at - 1] ?? '') > key; at--) keys[at] = keys[at - 1] ?? '';
    keys[at] = key;
  }
  return keys;
}

/** Each use ends before the next begins, and starts by dropping what a failed one left. */
const writer = new CanonicalWriter();

export function canonicalJson(value: unknown): string {
  writer.length = 0;
  writer.value(value);
  return writer.take().toString();
}

/** SHA-256 of the values, a line each, without building one text of them all. */
export function fingerprint(values: readonly unknown[]): string {
  const hash = createHash('sha256');
  writer.length = 0;
  for (const value of values) {
    writer.value(value);
    writer.ascii('\n');
    if (writer.length > BUFFER_BYTES / 2) hash.update(writer.take());
  }
  return hash.update(writer.take()).digest('hex');
}
