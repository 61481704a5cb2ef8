import { named } from '../../jvm/symbols/annotations';
import type { Annotation, TypeSymbol } from '../../jvm/symbols/symbols';
import { isClass } from '../../jvm/symbols/types';
import { ALIAS_FOR } from '../../libraries/spring/framework';
import { ADVICE_STEREOTYPES } from '../../libraries/spring/web';
import { NAMED } from '../../libraries/standard/injection';
import { STRING } from '../../libraries/standard/jdk';
import { cached } from '../../support/collections';
import { decapitalize } from '../../support/identifiers';
import type { Codebase } from '../project/codebase';

const stereotypesByType = (): Map<TypeSymbol, readonly Annotation[]> => new Map();

/** The annotations on the class itself that make it a component. */
export function stereotypesOf(codebase: Codebase, type: TypeSymbol): readonly Annotation[] {
  return cached(codebase.once(stereotypesByType), type, () => findStereotypes(codebase, type));
}

function findStereotypes(codebase: Codebase, type: TypeSymbol): Annotation[] {
  const platform = codebase.platformOf(type);
  // As a stereotype, javax's @Named is back from 6.1 on; as a qualifier only from 6.1.12.
  const isIgnored = (annotation: Annotation): boolean =>
    platform.ignores(annotation) &&
    !(NAMED.includes(annotation.name) && platform.isAtLeast(6, 1) && !platform.isAtLeast(7));
  return type.annotations.filter(
    (annotation) =>
      codebase.program.withMeta([annotation]).some(({ name }) => codebase.libraries.stereotypes.has(name)) &&
      !isIgnored(annotation),
  );
}

/** The attribute of a stereotype that names the bean, if it has one. */
export function namingAttribute(codebase: Codebase, stereotype: Annotation): string | undefined {
  const declaration = codebase.program.composed(stereotype);
  const platform = codebase.platformOf(stereotype);
  if (ADVICE_STEREOTYPES.includes(stereotype.name) && !platform.isAtLeast(6, 1)) return undefined;
  if (!declaration) return codebase.libraries.stereotypes.get(stereotype.name) || undefined;
  const naming = declaration.methods.find((element) => {
    const alias = named(element.annotations, ALIAS_FOR);
    const isValue = element.name === 'value';
    if (!isClass(element.returnType, STRING)) return false;
    if (!alias) return isValue;
    return (
      alias.classes('annotation').some(({ name }) => isNamedByValue(codebase, name)) &&
      (isValue || platform.isAtLeast(6, 1))
    );
  });
  return naming?.name;
}

/** The name that the class's annotations give it: '' for none, undefined for one that is not in the source. */
export function explicitName(codebase: Codebase, type: TypeSymbol): string | undefined {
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
  const declaration = codebase.program.composed(stereotype);
  if (!declaration) return false;
  const element = declaration.methods.find(({ name }) => name === (attribute ?? 'value'));
  if (element && isClass(element.returnType, STRING)) {
    if (stereotype.attributes.has(element.name)) return !attribute;
    if (element.defaultValue?.[0]?.constant !== '') return true;
  }
  const carried = codebase.program.withMeta([stereotype]).filter(({ name }) => isNamedByValue(codebase, name));
  return carried.some((annotation) => annotation.attributes.has('value'));
}

export function scannedName(type: TypeSymbol): string {
  return decapitalize(type.shortName);
}

function isNamedByValue({ libraries }: Codebase, stereotype: string): boolean {
  return libraries.stereotypes.get(stereotype) === 'value';
}
