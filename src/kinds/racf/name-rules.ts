import type { Problem } from '../../model/diagnostic';
import { upperCase } from '../../model/value';
import { localSpellingHint } from '../names';
import type { ResourceClass } from './class';
import { isGenericName } from './generic-names';
import { ANY_CHARACTER, type ClassDescriptor } from './supplied-classes';

const QUALIFIER_LENGTH = 8;

function broken(code: string, name: string, detail: string, remedy: string): Problem[] {
  return [{ code, message: `The name ${name} ${detail}.`, remedy }];
}

/** The rules for a profile, member or resource name that need nothing but its class's name. */
export function checkSpelling(className: string, name: string): Problem[] {
  if (name === '') return [{ code: 'RA040', message: 'The name is empty.', remedy: 'Give one.' }];
  const isDataset = className === 'DATASET';
  const illegal = (isDataset ? /[^A-Z0-9@#$.*%-]/u : /[^!-~]|[(),;]/u).exec(name)?.[0];
  if (illegal !== undefined) {
    const detail = `holds ${JSON.stringify(illegal)}, which is not allowed in class ${className}`;
    const remedy = localSpellingHint(name) ?? 'Remove or replace that character.';
    return broken('RA040', name, detail, remedy);
  }
  if (!isDataset) return [];
  const qualifier = name
    .split('.')
    .find((part) => !/^[A-Z@#$*%]/.test(part) || part.replace(/\*$/, '').length > QUALIFIER_LENGTH);
  if (qualifier === undefined) return [];
  const remedy = `Give each qualifier 1 to ${QUALIFIER_LENGTH} characters, the first not a digit or hyphen.`;
  return broken(
    'RA041',
    name,
    `has the qualifier "${qualifier}", which no data set can have`,
    remedy,
  );
}

/** As `checkSpelling`, with the rules on where generic characters may stand. */
export function checkPattern(className: string, name: string): Problem[] {
  const misspelt = checkSpelling(className, name);
  if (misspelt.length > 0) return misspelt;
  const qualifiers = name.split('.');
  const doubled = qualifiers.filter((qualifier) => qualifier.includes('**'));
  if (doubled.length > 1 || doubled.some((qualifier) => qualifier !== '**')) {
    const remedy = 'Use ** once, as a whole qualifier, such as in APP.**.DATA or APP.LOG*.**.';
    return broken('RA042', name, 'misuses **', remedy);
  }
  const problems =
    className === 'DATASET' ? checkFirstQualifier(name) : checkGeneralPattern(className, name);
  if (problems.length > 0 || !/\*[^.*]/.test(name)) return problems;
  const detail = 'has * inside a qualifier, but RACF defines it only at the end of one';
  const remedy = 'Use % for each character. Here it matches any characters within the qualifier.';
  return broken('RA043', name, detail, remedy).map((found) => ({ ...found, severity: 'warning' }));
}

function checkFirstQualifier(name: string): Problem[] {
  const [first = '', second] = name.split('.');
  if (isGenericName(first)) {
    const remedy = 'Start it with the name of a user or group.';
    return broken('RA044', name, 'has a generic character in its first qualifier', remedy);
  }
  if (second !== undefined) return [];
  const remedy = `Use ${name}.** to cover every data set under it.`;
  return broken('RA044', name, 'has one qualifier, but a data set profile needs two', remedy);
}

function checkGeneralPattern(className: string, name: string): Problem[] {
  if (className === 'RACFVARS' && !/^&[^.*%&]+$/.test(name)) {
    const remedy = 'Start it with &, and use no period or generic character after that.';
    return broken('RA045', name, 'is not that of a variable', remedy);
  }
  if (className === 'PROGRAM' && !/^([A-Z0-9@#$]*\*?|\*\*)$/.test(name)) {
    const remedy = 'Use a member name, or the start of one followed by *.';
    return broken('RA045', name, 'is not that of a program', remedy);
  }
  if (!name.endsWith('%*')) return [];
  const remedy = 'End it with * alone, or with %*.** instead.';
  return broken('RA045', name, 'ends in %*, which RACF refuses for general resources', remedy);
}

function characterType(character: string): ClassDescriptor['first'][number] {
  if (/[A-Za-z]/.test(character)) return 'ALPHA';
  if (/[@#$]/.test(character)) return 'NATIONAL';
  return /\d/.test(character) ? 'NUMERIC' : 'SPECIAL';
}

/** The rules that a class's descriptor sets for a name that `checkSpelling` passed. */
export function checkAgainstDescriptor(resourceClass: ResourceClass, name: string): Problem[] {
  const { name: className, descriptor } = resourceClass;
  if (name.length > descriptor.maxlength) {
    const detail = `has ${name.length} characters, but class ${className} allows ${descriptor.maxlength}`;
    const remedy = className === 'FACILITY' ? 'Shorten it, or use class XFACILIT.' : 'Shorten it.';
    return broken('RA046', name, detail, remedy);
  }
  if (descriptor.case === 'UPPER' && name !== upperCase(name)) {
    const detail = `has lower-case letters, but class ${className} keeps names in upper case`;
    return broken('RA047', name, detail, `Write ${upperCase(name)}.`);
  }
  if (descriptor.first === ANY_CHARACTER && descriptor.other === ANY_CHARACTER) return [];
  for (const [index, character] of Array.from(name).entries()) {
    const place = index === 0 ? 'first' : 'other';
    const type = characterType(character);
    if (descriptor[place].includes(type) || isGenericName(character)) continue;
    const verb = index === 0 ? 'starts with' : 'holds';
    const detail = `${verb} "${character}", which class ${className} does not allow there`;
    return broken(
      'RA048',
      name,
      detail,
      `Change it, or add ${type} to the class's cdtinfo.${place}.`,
    );
  }
  return [];
}
