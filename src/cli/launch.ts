// Starts the command from its bundle. Finding and compiling several hundred modules takes longer
// than a small plan does, so the build joins them in one file and keeps V8's code for it.
import { existsSync, readFileSync } from 'node:fs';
import Module from 'node:module';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import type * as Main from './main';

const BUILT = path.join(__dirname, '../..');

export const BUNDLE = path.join(BUILT, 'command.js');

/** Compiled code suits only the Node that compiled it. */
export const CODE_CACHE = path.join(BUILT, `command.${process.version}-${process.arch}.cache`);

type Wrapper = (module: object, require: NodeJS.Require, folder: string) => void;

/** Runs the bundle as a module. Its script can then give the code that was compiled so far. */
export function loadBundle(cachedData?: Buffer): typeof Main & { readonly script: Script } {
  const source = `(function (module, require, __dirname) {${readFileSync(BUNDLE, 'utf8')}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  const bundle = { exports: {} as typeof Main };
  (script.runInThisContext() as Wrapper)(bundle, Module.createRequire(BUNDLE), BUILT);
  return { main: bundle.exports.main, script };
}

export function launch(args: readonly string[]): Promise<void> {
  const { main } = loadCommand();
  spareFewCores();
  return main(args);
}

function loadCommand(): typeof Main {
  if (existsSync(CODE_CACHE)) return loadBundle(readFileSync(CODE_CACHE));
  // From release 22, Node can keep compiled code itself, and does without where it cannot write.
  (Module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
  return Module.createRequire(BUNDLE)(BUNDLE) as typeof Main;
}

const COMPILER_THREADS = 4;

/** The last V8 that is known to have the flag. One that lacks it would complain of it. */
const LAST_TUNED_V8 = 13;

/**
 * With fewer cores than threads, V8's optimizer takes turns with the command itself, and a large
 * plan gives it a thousand functions. Inlining less makes each cheaper. Flags are part of what
 * cached code is checked against, so this comes after loading.
 */
function spareFewCores(): void {
  if (availableParallelism() > COMPILER_THREADS || parseInt(process.versions.v8) > LAST_TUNED_V8)
    return;
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=250');
}
