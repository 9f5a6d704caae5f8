// Which language builds a source, and what of it applies.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { load } from 'js-yaml';
import {
  type Allocation,
  type Feature,
  type Language,
  languageKind,
  type Translator,
} from '../../kinds/promotion/language';
import { packageRoot } from '../../kinds/schema/load';
import { fingerprint } from '../../model/canonical';
import { type Attributes, upperCase } from '../../model/value';
import type { View } from '../../model/view';

/** A translator with its conditions decided. */
export interface Step {
  readonly description?: string;
  readonly program: string;
  readonly parm: string;
  readonly maxRc: number;
  readonly dds: readonly Omit<Allocation, 'when' | 'unless'>[];
}

let shipped: Language[] | undefined;

function readShipped(): Language[] {
  const text = readFileSync(path.join(packageRoot, 'stacks', 'languages.yaml'), 'utf8');
  const { languages } = load(text) as { languages: Record<string, Attributes> };
  return Object.entries(languages).map(([name, written]) => {
    const { attributes } = languageKind.normalize(name, written);
    if (attributes === undefined) throw new Error(`The shipped language ${name} is damaged.`);
    return languageKind.typed({ id: languageKind.id(name), attributes, owner: null });
  });
}

/** The declared language of that name, or else the shipped one. */
export function findLanguage(view: View, name: string): Language | undefined {
  return (
    languageKind.get(view, name) ??
    (shipped ??= readShipped()).find((language) => language.name === name)
  );
}

export function stepsFor(translators: readonly Translator[], features: readonly Feature[]): Step[] {
  const has = (feature: Feature): boolean => features.includes(feature);
  const applies = ({ when = [], unless = [] }: Translator | Allocation): boolean =>
    when.every(has) && !unless.some(has);
  return translators
    .filter(applies)
    .map(({ description, program, parm, parmWhen, maxRc = 0, dds = [] }) => ({
      description,
      program,
      parm: [parm, ...features.map((feature) => parmWhen?.[feature])].filter(Boolean).join(','),
      maxRc,
      dds: dds.filter(applies).map(({ when, unless, ...dd }) => dd),
    }));
}

/** Changes with the steps, and with those of `symbols` that they use, however indirectly. */
export function hashSteps(
  steps: readonly Step[],
  symbols: Readonly<Record<string, string>>,
): string {
  const effective = steps.map(({ description, ...step }) => step);
  const texts = new Set([JSON.stringify(effective)]);
  const used: Record<string, string> = {};
  for (const text of texts) {
    for (const [, written = '', composed] of text.matchAll(/&([\w@#$]+)(?=(&)?)/g)) {
      // &A&B may name any symbol that starts with A.
      const name = upperCase(written);
      for (const [symbol, value] of Object.entries(symbols)) {
        if (composed ? !symbol.startsWith(name) : symbol !== name) continue;
        used[symbol] = value;
        texts.add(value);
      }
    }
  }
  return fingerprint([effective, used]);
}
