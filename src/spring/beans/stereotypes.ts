import { type Annotation, named } from '../../jvm/java/model/annotation';
import type { Declaration } from '../../jvm/java/model/declaration';
import { decapitalize } from '../../support/identifiers';
import type { Codebase } from '../codebase';
import { ADVICE_STEREOTYPES, ALIAS_FOR, NAMED, NAMING_STEREOTYPES, STEREOTYPES } from '../names';

/** The annotations on the class itself that make it a component. */
export function stereotypesOf(codebase: Codebase, type: Declaration): Annotation[] {
  const platform = codebase.platformOf(type);
  // As a stereotype, javax's @Named is back from 6.1 on; as a qualifier only from 6.1.12.
  const isIgnored = (annotation: Annotation): boolean =>
    platform.ignores(annotation) &&
    !(NAMED.includes(annotation.name) && platform.isAtLeast(6, 1) && !platform.isAtLeast(7));
  return codebase.program
    .annotationsOf(type)
    .filter((annotation) => named(codebase.program.withMeta([annotation]), ...STEREOTYPES) && !isIgnored(annotation));
}

/** The attribute of a stereotype that names the bean, if it has one. */
export function namingAttribute(codebase: Codebase, stereotype: Annotation): string | undefined {
  const { declaration } = stereotype;
  const platform = codebase.platformOf(stereotype.scope);
  if (ADVICE_STEREOTYPES.includes(stereotype.name)) return platform.isAtLeast(6, 1) ? 'name' : undefined;
  if (!declaration) return NAMING_STEREOTYPES.includes(stereotype.name) ? 'value' : undefined;
  const naming = declaration.facts.methods.find((element) => {
    const alias = named(codebase.program.annotations(element, declaration), ALIAS_FOR);
    const isValue = element.name.text === 'value';
    if (element.returnType !== 'String') return false;
    if (!alias) return isValue;
    return (
      alias.classes('annotation').some(({ name }) => NAMING_STEREOTYPES.includes(name)) &&
      (isValue || platform.isAtLeast(6, 1))
    );
  });
  return naming?.name.text;
}

/** The name that the class's annotations give it: '' for none, undefined for one that is not in the source. */
export function explicitName(codebase: Codebase, type: Declaration): string | undefined {
  for (const stereotype of stereotypesOf(codebase, type)) {
    const attribute = namingAttribute(codebase, stereotype);
    const names = attribute ? stereotype.strings(attribute) : [];
    if (names.length > 0 && names[0] !== '') return names[0];
    if (hidesName(codebase, stereotype, attribute)) return undefined;
  }
  return '';
}

/** A project's stereotype can name beans in ways that differ between versions of Spring. */
function hidesName(codebase: Codebase, stereotype: Annotation, attribute: string | undefined): boolean {
  const { declaration } = stereotype;
  if (!declaration) return false;
  const element = declaration.facts.methods.find(({ name }) => name.text === (attribute ?? 'value'));
  if (element?.returnType === 'String') {
    if (stereotype.attributes.has(element.name.text)) return !attribute;
    if (!/\bdefault\s*""/.test(declaration.file.slice(element))) return true;
  }
  const carried = codebase.program.withMeta([stereotype]).filter(({ name }) => NAMING_STEREOTYPES.includes(name));
  return carried.some((annotation) => annotation.attributes.has('value'));
}

export function scannedName(type: Declaration): string {
  return decapitalize(type.shortName);
}
