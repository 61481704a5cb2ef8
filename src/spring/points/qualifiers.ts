import { named } from '../../jvm/symbols/annotations';
import { simpleName } from '../../jvm/symbols/names';
import type { Annotation, TypeSymbol } from '../../jvm/symbols/symbols';
import { isClass } from '../../jvm/symbols/types';
import { QUALIFIER, QUALIFIER_MARKERS } from '../../libraries/spring/framework';
import { NAMED } from '../../libraries/standard/injection';
import { RETENTION, STRING } from '../../libraries/standard/jdk';
import type { Codebase } from '../project/codebase';

/** A qualifier annotation, on a point or as a tag on a bean. */
export interface Qualifier {
  readonly type: string;
  /** Equal annotations have equal keys. */
  readonly key: string;
  /** False if an attribute's value is not in the source, so that different keys may still be equal. */
  readonly isKnown: boolean;
  /** The bean name that it also admits. */
  readonly name?: string;
  /** The qualifiers that a project's own annotation carries, which Spring tries next. */
  readonly carried: readonly Qualifier[];
  /** False for an annotation that only carries qualifiers. */
  readonly countsItself: boolean;
  /** On a setter rather than its parameter it filters all the same, but breaks no tie. */
  readonly isOnMethod?: boolean;
}

const BUILT_IN = [QUALIFIER, ...NAMED];

export function qualifierNamed(name: string, type: string = QUALIFIER): Qualifier {
  const key = `${type}(value=${JSON.stringify(name)})`;
  return { type, key, isKnown: true, name: name || undefined, carried: [], countsItself: true };
}

/** Whether the annotation is `@Qualifier` or `@Named` themselves. */
export function isNameQualifier(annotation: Annotation): boolean {
  return BUILT_IN.includes(annotation.name);
}

export function isQualifier(codebase: Codebase, annotation: Annotation): boolean {
  if (!annotation.declaration) {
    return isNameQualifier(annotation) || codebase.libraries.that('qualifiers').has(annotation.type);
  }
  const meta = annotation.declaration.annotations;
  const isKept = named(meta, RETENTION)?.values('value')[0]?.text.endsWith('RUNTIME');
  return (
    !!isKept &&
    meta.some((inner) => QUALIFIER_MARKERS.includes(inner.name) || carriesMarker(inner) || isNameQualifier(inner))
  );
}

function carriesMarker({ declaration }: Annotation): boolean {
  return !!declaration && !!named(declaration.annotations, ...QUALIFIER_MARKERS);
}

export function qualifiersAmong(codebase: Codebase, annotations: readonly Annotation[]): Qualifier[] {
  return annotations
    .filter((annotation) => isQualifier(codebase, annotation) && !codebase.platformOf(annotation).ignores(annotation))
    .map((annotation) => qualifierOf(codebase, annotation, true));
}

function qualifierOf(codebase: Codebase, annotation: Annotation, withCarried: boolean): Qualifier {
  const { declaration, name: type } = annotation;
  if (isNameQualifier(annotation)) {
    const [value = { text: '', constant: '' }] = annotation.values('value');
    if (value.constant !== undefined) return qualifierNamed(String(value.constant), type);
    return { type, key: `${type}(${value.text})`, isKnown: false, carried: [], countsItself: true };
  }
  const attributes = declaration ? attributesOf(annotation, declaration) : [];
  const [sole] = attributes;
  const meta = declaration && withCarried ? declaration.annotations : [];
  return {
    type,
    key: `${type}(${attributes.map(({ key, text }) => `${key}=${text}`).join(',')})`,
    isKnown: attributes.every(({ isKnown }) => isKnown),
    name:
      attributes.length === 1 && sole?.key === 'value' && sole.text.startsWith('"') ? JSON.parse(sole.text) : undefined,
    carried: meta.filter((inner) => isQualifier(codebase, inner)).map((inner) => qualifierOf(codebase, inner, false)),
    countsItself: !declaration || carriesMarker(annotation),
  };
}

/** Every attribute, in the order of declaration, with its default where it is not written. */
function attributesOf(
  annotation: Annotation,
  declaration: TypeSymbol,
): { key: string; text: string; isKnown: boolean }[] {
  return declaration.methods.map(({ name: key, returnType, defaultValue = [] }) => {
    const values = annotation.attributes.get(key)?.values ?? defaultValue;
    const [sole] = values;
    if (values.length === 1 && sole!.constant !== undefined) {
      return { key, text: JSON.stringify(sole!.constant), isKnown: true };
    }
    // An enum constant is the same however much of its name is written.
    const isEnum = !!sole && returnType.kind === 'class' && !isClass(returnType, STRING, 'java.lang.Class');
    return { key, text: isEnum ? simpleName(sole.text) : values.map(({ text }) => text).join(), isKnown: isEnum };
  });
}
