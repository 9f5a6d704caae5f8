import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as AjvModule from 'ajv';
import type * as Standalone from 'ajv/dist/standalone';
import { fingerprint } from '../../model/canonical';
import type { Schema } from '../../model/schema';
import { compileValidator, type Validator } from './validate';

const load = createRequire(__filename);

function fileFor(schemaPath: string): string {
  return path.join(__dirname, 'precompiled', `${schemaPath}.js`);
}

/**
 * A schema's validator. Compiling takes longer than the rest of a small plan, so the build leaves
 * Ajv's code for a plain yes or no beside this file, and Ajv itself is loaded only to explain a no.
 */
export function validatorFor(schemaPath: string, schema: Schema): Validator {
  const file = fileFor(schemaPath);
  const isValid = existsSync(file) ? (load(file) as (value: unknown) => boolean) : undefined;
  let explain: Validator | undefined;
  return (value) => (isValid?.(value) ? [] : (explain ??= compileValidator(schema))(value));
}

/** For the build. It writes only what is missing or out of date. */
export function precompile(schemaPath: string, schema: Schema): void {
  const file = fileFor(schemaPath);
  const stamp = `// ${fingerprint([schema])}\n`;
  if (existsSync(file) && readFileSync(file, 'utf8').startsWith(stamp)) return;
  const { Ajv } = load('ajv') as typeof AjvModule;
  const standaloneCode = (load('ajv/dist/standalone') as typeof Standalone).default;
  const ajv = new Ajv({
    strict: false,
    meta: false,
    validateSchema: false,
    messages: false,
    code: { source: true },
  });
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, stamp + standaloneCode(ajv, ajv.compile(schema)));
}
