import { fingerprint } from '../model/canonical';
import type { Change } from '../model/change';
import { ContentPool, hashBlob } from '../model/content';
import { type Diagnostic, type IronplanError, refusal } from '../model/diagnostic';
import { digestOf, type Plan, type Read } from '../model/plan';
import { isRecord } from '../model/value';

const FORMAT = 'ironplan-plan';

/** Raise this with any change to `SavedPlan`, and keep reading the earlier ones. */
const FORMAT_VERSION = 1;

interface SavedPlan extends Pick<
  Plan,
  'stack' | 'operation' | 'message' | 'confirms' | 'adoptable' | 'promoted' | 'surroundings'
> {
  readonly format: typeof FORMAT;
  readonly formatVersion: number;
  readonly digest: string;
  readonly changes: readonly Change[];
  readonly diagnostics: readonly Diagnostic[];
  readonly reads: readonly Read[];
  /** The blobs that the changes bring, in base64. */
  readonly content: readonly string[];
  /** Of every other field. It shows an edit or damage; it is no signature. */
  readonly checksum?: string;
}

function checksumOf(saved: object): string {
  return fingerprint([{ ...saved, checksum: undefined }]);
}

/** A plan as the text of a file that holds everything needed to apply it. */
export function writePlan(plan: Plan): string {
  const { stack, operation, message, confirms, adoptable, changes, diagnostics } = plan;
  const hashes = new Set(changes.map(({ after }) => after?.content?.hash));
  const saved: SavedPlan = {
    format: FORMAT,
    formatVersion: FORMAT_VERSION,
    stack,
    operation,
    message,
    confirms,
    adoptable,
    promoted: plan.promoted,
    digest: digestOf(plan),
    changes,
    surroundings: plan.surroundings,
    diagnostics,
    reads: plan.reads(),
    content: [...plan.content.blobs]
      .filter(([hash]) => hashes.has(hash))
      .map(([, blob]) => Buffer.from(blob).toString('base64')),
  };
  return `${JSON.stringify({ ...saved, checksum: checksumOf(saved) }, null, 1)}\n`;
}

/** The inverse of `writePlan`. `origin` names the file in messages. */
export function readPlan(text: string, origin: string): Plan {
  const refuse = (code: string, fault: string, remedy: string): IronplanError =>
    refusal({ code, message: `${origin} ${fault}.`, remedy });
  const parsed = parseJson(text);
  if (!isRecord(parsed) || parsed.format !== FORMAT) {
    throw refuse('PL040', 'is not a saved plan, or is cut short', 'Save one with plan --out FILE.');
  }
  if (parsed.formatVersion !== FORMAT_VERSION) {
    const fault = `has plan format ${String(parsed.formatVersion)}, from a newer release`;
    throw refuse('PL041', fault, 'Upgrade Ironplan, or plan again with this release.');
  }
  if (parsed.checksum !== checksumOf(parsed)) {
    throw refuse('PL042', 'was edited or damaged after it was saved', 'Plan again.');
  }
  const saved = parsed as unknown as SavedPlan;
  const content = new ContentPool();
  for (const encoded of saved.content) {
    const blob = Buffer.from(encoded, 'base64');
    content.blobs.set(hashBlob(blob), blob);
  }
  const { stack, operation, message, confirms, adoptable, changes, diagnostics } = saved;
  return {
    stack,
    operation,
    message,
    confirms,
    adoptable,
    changes,
    promoted: saved.promoted,
    surroundings: saved.surroundings,
    diagnostics,
    content,
    reads: () => saved.reads,
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Whether text starts as `writePlan` starts it. */
export function isSavedPlan(text: string): boolean {
  return text.startsWith(`{\n "format": "${FORMAT}"`);
}
