// A standard with a slip in it would never fire, or always, so each slip is an error.
import { rdoTypeOfKind } from '../../kinds/cics/types';
import { memberKind } from '../../kinds/datasets/member';
import { fitsAny, fitsMask } from '../../kinds/governance/masks';
import type { Standard, Test, Tests } from '../../kinds/governance/standard';
import { kinds } from '../../kinds/registry';
import { normalizeValue } from '../../kinds/schema/normalize';
import { suggest } from '../../kinds/schema/suggest';
import { compileValidator, expectation } from '../../kinds/schema/validate';
import type { Problem } from '../../model/diagnostic';
import type { Kind } from '../../model/kind';
import type { Schema } from '../../model/schema';
import type { AttributePath } from '../../model/value';
import { JCL_SUBJECTS } from './jcl-subjects';
import { compilePattern } from './tests';
import { routeOf, subjectsOf } from './values';

export function kindsSelected(masks: readonly string[]): Kind[] {
  return kinds.filter(({ name }) => fitsAny(masks, name));
}

/** For the `kinds` of a standard or a waiver. */
export function checkKindMasks(masks: readonly string[] = []): Problem[] {
  const names = kinds.map(({ name }) => name);
  return masks.flatMap((mask, index) => {
    if (names.some((name) => fitsMask(mask, name))) return [];
    const inFamily = names.filter((name) => fitsMask(`*.${mask}`, name));
    const remedy = suggest(
      mask,
      inFamily.length > 0 ? inFamily : names,
      'The resource reference lists the kinds.',
    );
    const message = `There is no kind of resource like ${mask}.`;
    return { code: 'SD010', message, remedy, at: ['kinds', index] };
  });
}

export function checkStandard({ attributes }: Standard): Problem[] {
  const unknown = checkKindMasks(attributes.kinds);
  if (unknown.length > 0) return unknown;
  const { where, require, jcl } = attributes;
  const selected = kindsSelected(attributes.kinds);
  const roots = selected.map(subjectsOf);
  return [
    ...checkRulesApply(attributes, selected),
    ...checkTests(where, roots, ['where']),
    ...checkTests(require, roots, ['require']),
    ...checkTests(jcl?.require, [JCL_SUBJECTS], ['jcl', 'require']),
  ];
}

function checkRulesApply(
  { require, unique, jcl }: Standard['attributes'],
  selected: readonly Kind[],
): Problem[] {
  const idle = (message: string, remedy: string, ...at: string[]): Problem[] => [
    { code: 'SD011', message, remedy, at, atKey: true },
  ];
  if (!require && !unique && !jcl?.syntax && !jcl?.require) {
    return idle('It demands nothing.', 'Add require, unique or jcl.');
  }
  if (selected.includes(memberKind)) return [];
  const remedy = 'Add member to kinds, or remove this.';
  if (jcl) return idle('Only members hold JCL.', remedy, 'jcl');
  if (unique?.sameQualifiers) {
    return idle('Only members are compared by qualifiers.', remedy, 'unique', 'sameQualifiers');
  }
  if (!unique || selected.some(({ name }) => rdoTypeOfKind(name))) return [];
  return idle('Only members and CICS definitions can share a name.', remedy, 'unique');
}

/** A path and a value have to make sense for at least one of the kinds. */
function checkTests(tests: Tests = {}, roots: readonly Schema[], at: AttributePath): Problem[] {
  return Object.entries(tests).flatMap(([path, test]) => {
    const routes = roots.map((root) => routeOf(root, path));
    const schemas = routes.flatMap((route) => ('schema' in route ? route.schema : []));
    if (schemas.length > 0) return checkTest(test, path, schemas, [...at, path]);
    const ends = routes.filter((route) => 'unknown' in route);
    const known = [...new Set(ends.flatMap((end) => end.known))];
    const unknown = ends[0]?.unknown ?? path;
    return {
      code: 'SD012',
      message: `Nothing that it selects has ${path}.`,
      remedy: suggest(unknown, known, 'The resource reference lists the attributes.'),
      at: [...at, path],
      atKey: true,
    };
  });
}

function checkTest(
  test: Test,
  path: string,
  schemas: readonly Schema[],
  at: AttributePath,
): Problem[] {
  const [first = {}] = schemas;
  const impossible = (what: string, remedy: string, ...within: AttributePath): Problem => ({
    code: 'SD013',
    message: `${path} is ${expectation(first)}, so it cannot be ${what}.`,
    remedy,
    at: [...at, ...within],
  });
  const { present, optional, ...ofValue } = test;
  if (Object.keys(ofValue).length > 0 && schemas.every(({ type }) => type === 'object')) {
    const [inner] = first.additionalProperties ? ['*'] : Object.keys(first.properties ?? {});
    const within = inner === undefined ? '' : `, or test a value in it, such as ${path}.${inner}`;
    return [impossible('compared', `Use present alone${within}.`)];
  }
  if (at[0] === 'jcl' && first.properties) {
    const parts = Object.keys(first.properties).map((part) => `${path}.${part}`);
    return [impossible('tested whole', `Use one of: ${parts.join(', ')}.`)];
  }
  const words = schemas.flatMap((schema) => wordsOf(schema) ?? []);
  const problems = [...checkConsistent(test, at), ...checkPattern(test.pattern, at)];
  for (const key of ['is', 'isNot'] as const) {
    test[key]?.forEach((value, index) => {
      if (schemas.some((schema) => admits(schema, value))) return;
      const otherwise = /[*%+]/.test(value) ? 'Put masks under like or unlike.' : 'Correct it.';
      problems.push(impossible(value, suggest(value, [...new Set(words)], otherwise), key, index));
    });
  }
  for (const key of schemas.every(wordsOf) ? (['like', 'unlike'] as const) : []) {
    test[key]?.forEach((mask, index) => {
      if (words.some((word) => fitsMask(mask, word))) return;
      problems.push(impossible(`like ${mask}`, 'Correct the mask.', key, index));
    });
  }
  for (const key of ['min', 'max'] as const) {
    const bound = test[key];
    if (bound === undefined || schemas.some((schema) => reaches(schema, key, bound))) continue;
    const what = `at ${key === 'min' ? 'least' : 'most'} ${bound}`;
    problems.push(impossible(what, 'Correct the bound, or list the values under is.', key));
  }
  return problems;
}

/** Every value that the schema admits, if it lists them. */
function wordsOf({ type, enum: choices }: Schema): string[] | undefined {
  return type === 'boolean' ? ['YES', 'NO'] : choices?.map(String);
}

function admits(schema: Schema, written: string): boolean {
  if (schema.additionalProperties === true) return true;
  const value = normalizeValue(schema, written, [], []);
  // Most standards ask for one of a few words, and Ajv is slow to load.
  if (schema.type === 'string' && schema.enum) return schema.enum.some((word) => word === value);
  return compileValidator(schema)(value).length === 0;
}

function reaches(schema: Schema, key: 'min' | 'max', bound: number): boolean {
  if (schema.anyOf) return schema.anyOf.some((choice) => reaches(choice, key, bound));
  if (schema.type !== 'integer' && schema.type !== 'number') return false;
  return key === 'min' ? bound <= (schema.maximum ?? bound) : bound >= (schema.minimum ?? bound);
}

function checkConsistent({ present, optional, ...ofValue }: Test, at: AttributePath): Problem[] {
  const { min = -Infinity, max = Infinity } = ofValue;
  const testsValue = Object.keys(ofValue).length > 0;
  const faults = {
    'min is above max': min > max,
    'a value that must be left out has nothing else to pass': present === false && testsValue,
    'it is both present and optional': present === true && optional === true,
    'it demands nothing': present === undefined && !testsValue,
  };
  return Object.entries(faults)
    .filter(([, holds]) => holds)
    .map(([fault]) => ({
      code: 'SD014',
      message: `The test makes no sense: ${fault}.`,
      remedy: 'Correct the test.',
      at,
    }));
}

function checkPattern(pattern: string | undefined, at: AttributePath): Problem[] {
  try {
    if (pattern !== undefined) compilePattern(pattern);
    return [];
  } catch (error) {
    const message = `The pattern cannot be read: ${error instanceof Error ? error.message : ''}.`;
    const remedy = 'Use RE2 syntax, which has no look-around and no back references.';
    return [{ code: 'SD015', message, remedy, at: [...at, 'pattern'] }];
  }
}
