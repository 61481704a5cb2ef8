import { type Annotation, named } from '../../jvm/java/model/annotation';
import { evaluate } from '../../jvm/java/model/constants';
import type { Declaration } from '../../jvm/java/model/declaration';
import { joinTokens } from '../../jvm/java/syntax/tokens';
import type { Codebase } from '../codebase';
import { LIBRARY_QUALIFIERS, NAMED, QUALIFIER, QUALIFIER_MARKERS, RETENTION } from '../names';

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
  if (!annotation.declaration) return isNameQualifier(annotation) || LIBRARY_QUALIFIERS.includes(annotation.name);
  const meta = codebase.program.annotationsOf(annotation.declaration);
  const isKept = named(meta, RETENTION)?.values('value')[0]?.text.endsWith('RUNTIME');
  return (
    !!isKept &&
    meta.some(
      (inner) => QUALIFIER_MARKERS.includes(inner.name) || carriesMarker(codebase, inner) || isNameQualifier(inner),
    )
  );
}

function carriesMarker(codebase: Codebase, { declaration }: Annotation): boolean {
  return !!declaration && !!named(codebase.program.annotationsOf(declaration), ...QUALIFIER_MARKERS);
}

export function qualifiersAmong(codebase: Codebase, annotations: readonly Annotation[]): Qualifier[] {
  return annotations
    .filter(
      (annotation) => isQualifier(codebase, annotation) && !codebase.platformOf(annotation.scope).ignores(annotation),
    )
    .map((annotation) => qualifierOf(codebase, annotation, true));
}

function qualifierOf(codebase: Codebase, annotation: Annotation, withCarried: boolean): Qualifier {
  const { declaration, name: type } = annotation;
  if (isNameQualifier(annotation)) {
    const [value = { text: '', constant: '' }] = annotation.values('value');
    if (value.constant !== undefined) return qualifierNamed(String(value.constant), type);
    return { type, key: `${type}(${value.text})`, isKnown: false, carried: [], countsItself: true };
  }
  const attributes = declaration ? attributesOf(codebase, annotation, declaration) : [];
  const [sole] = attributes;
  const meta = declaration && withCarried ? codebase.program.annotationsOf(declaration) : [];
  return {
    type,
    key: `${type}(${attributes.map(({ key, text }) => `${key}=${text}`).join(',')})`,
    isKnown: attributes.every(({ isKnown }) => isKnown),
    name:
      attributes.length === 1 && sole?.key === 'value' && sole.text.startsWith('"') ? JSON.parse(sole.text) : undefined,
    carried: meta.filter((inner) => isQualifier(codebase, inner)).map((inner) => qualifierOf(codebase, inner, false)),
    countsItself: !declaration || carriesMarker(codebase, annotation),
  };
}

/** Every attribute, in the order of declaration, with its default where it is not written. */
function attributesOf(
  codebase: Codebase,
  annotation: Annotation,
  declaration: Declaration,
): { key: string; text: string; isKnown: boolean }[] {
  return declaration.facts.methods.map((element) => {
    const key = element.name.text;
    const span = annotation.attributes.get(key)?.span;
    const scope = span ? annotation.scope : declaration;
    const tokens = scope.file.tokensIn(span ?? element);
    const from = span ? 0 : tokens.findIndex(({ text }) => text === 'default') + 1;
    const to = span ? tokens.length : tokens.length - 1;
    const constant = evaluate(codebase.program, tokens, { from, to }, scope);
    if (constant !== undefined) return { key, text: JSON.stringify(constant), isKnown: true };
    // An enum constant is the same however much of its name is written.
    const isEnum = /^[A-Z]/.test(element.returnType ?? '') && !/^(?:String|Class)|\]$/.test(element.returnType ?? '');
    return { key, text: joinTokens(tokens, isEnum ? to - 1 : from, to), isKnown: isEnum };
  });
}
