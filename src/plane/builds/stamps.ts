// A job can leave a stamp in its output, which tells later what the output was really built from.
import { codepageNamed, DEFAULT_CODEPAGE } from '../../kinds/datasets/codepages';
import { componentName } from '../../kinds/promotion/components';
import { fingerprint } from '../../model/canonical';
import type { Records } from '../../model/content';
import { contentHash } from '../../model/resource';
import { upperCase } from '../../model/value';
import type { Recipe, Recipes } from './recipes';
import { linkedInto } from './subroutines';

/** A module also holds the stamps of its subroutines, so each source has a prefix of its own. */
function prefixOf({ source }: Recipe): string {
  return upperCase(`IRONPLAN-${fingerprint([source.member]).slice(0, 8)}-`);
}

/**
 * It fits the 40 characters of the binder's IDENTIFY, and is the same in every EBCDIC code page.
 * Subroutines count by their sources, since the job may well rebuild their modules.
 */
export async function stampOf(recipes: Recipes, recipe: Recipe): Promise<string> {
  const parts = [...(await linkedInto(recipes, recipe))].map(([each, subroutines]) => [
    each.languageHash,
    [
      each.source,
      ...each.copybooks,
      ...subroutines.flatMap(({ copy, recipe: source }) => (source ? [] : (copy ?? []))),
    ].map((input) => [componentName(input), contentHash(input.resource)]),
  ]);
  return prefixOf(recipe) + upperCase(fingerprint(parts).slice(0, 16));
}

/** Whether content has the stamp that a job would give it now, only another, or none. */
export async function readStamp(
  recipes: Recipes,
  recipe: Recipe,
  records: Records,
): Promise<'current' | 'outdated' | 'absent'> {
  const text = codepageNamed(DEFAULT_CODEPAGE).decode(Buffer.concat(records));
  if (!text.includes(prefixOf(recipe))) return 'absent';
  return text.includes(await stampOf(recipes, recipe)) ? 'current' : 'outdated';
}
