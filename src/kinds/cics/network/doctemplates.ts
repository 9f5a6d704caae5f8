import type { Problem } from '../../../model/diagnostic';
import type { CicsDoctemplateAttributes as Template } from '../attributes.generated';
import { type Claim, defineType } from '../define-type';
import { MIXED_8 } from '../names';
import { definitionKey, refersTo } from '../references';
import { pathReference } from './targets';
import { unlessOwnName } from './values';

/** Stands for an RDO type in the key that finds a template by its `templatename`. */
export const TEMPLATE = 'TEMPLATE';

const SOURCES = [
  'file',
  'tsqueue',
  'tdqueue',
  'program',
  'exitpgm',
  'membername',
  'hfsfile',
] as const;

function checkSource(template: Template): Problem[] {
  const [first, ...others] = SOURCES.filter((source) => template[source] !== undefined);
  if (first === undefined) {
    const remedy = `Add one of ${SOURCES.join(', ')}.`;
    return [{ code: 'CI520', message: 'The template has no source.', remedy }];
  }
  return others.map((other) => ({
    code: 'CI521',
    message: `A template has one source, but both ${first} and ${other} are set.`,
    remedy: 'Remove one of them.',
    at: [other],
  }));
}

function nameClaim({ templatename }: Template, ownName: string): Claim {
  return { subject: `the template name ${templatename ?? ownName}`, displaces: false };
}

export const doctemplateType = defineType<Template>({
  type: 'DOCTEMPLATE',
  key: 'doctemplates',
  name: MIXED_8,
  complete: (template, ownName) => ({
    ...template,
    templatename: unlessOwnName(template.templatename, ownName),
  }),
  rules: [
    {
      when: 'membername is not set',
      holds: ({ membername }) => membername === undefined,
      excludes: ['ddname'],
    },
  ],
  claim: nameClaim,
  keySpaces: ['cics.template'],
  keys: ({ region, attributes, ownName }) => [
    definitionKey(region, TEMPLATE, attributes.templatename ?? ownName),
  ],
  check: (template) => checkSource(template.attributes),
  references: (template) => [
    ...refersTo(template, 'file', 'FILE'),
    ...refersTo(template, 'tdqueue', 'TDQUEUE'),
    ...refersTo(template, 'program', 'PROGRAM'),
    ...refersTo(template, 'exitpgm', 'PROGRAM'),
    ...pathReference(template, 'hfsfile', 'file'),
  ],
});
