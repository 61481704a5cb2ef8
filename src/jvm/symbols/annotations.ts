import type { Location } from '../../plan/outcome';
import { flatMap, mapDefined } from '../../support/collections';
import type { Annotation, Attribute, AttributeValue, CodeFile, TypeName, TypeSymbol } from './symbols';

/** What is the same for an annotation in source and in a class file. */
export abstract class BaseAnnotation implements Annotation {
  abstract readonly start: number;
  abstract readonly end: number;
  abstract readonly file: CodeFile;
  abstract readonly type: TypeName;
  abstract readonly simpleName: string;
  abstract readonly text: string;
  abstract readonly attributes: ReadonlyMap<string, Attribute>;

  get name(): string {
    return this.type.name;
  }

  get declaration(): TypeSymbol | undefined {
    return this.type.declaration;
  }

  get location(): Location {
    return this.file.locate(this.start);
  }

  values(...keys: string[]): AttributeValue[] {
    return flatMap(keys, (key) => this.attributes.get(key)?.values ?? []);
  }

  strings(...keys: string[]): (string | undefined)[] {
    return this.values(...keys).map(({ constant }) => (constant === undefined ? undefined : String(constant)));
  }

  classes(...keys: string[]): TypeName[] {
    return mapDefined(this.values(...keys), ({ classLiteral }) => classLiteral);
  }

  flag(key: string, byDefault: boolean): boolean | undefined {
    const [value] = this.values(key);
    if (!value) return byDefault;
    return typeof value.constant === 'boolean' ? value.constant : undefined;
  }
}

export function named(annotations: readonly Annotation[], ...names: readonly string[]): Annotation | undefined {
  for (const annotation of annotations) if (names.includes(annotation.name)) return annotation;
  return undefined;
}

/** The annotations that stand in an attribute. */
export function nestedIn(annotation: Annotation, ...keys: string[]): Annotation[] {
  return mapDefined(annotation.values(...keys), (value) => value.annotation);
}

/** The project's classes in any attribute of these annotations. */
export function classesNamedBy(annotations: readonly Annotation[]): TypeSymbol[] {
  return annotations
    .flatMap((annotation) => annotation.classes(...annotation.attributes.keys()))
    .flatMap(({ declaration }) => declaration ?? []);
}
