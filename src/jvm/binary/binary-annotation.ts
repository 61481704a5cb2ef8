import type { AnnotationValue, ClassFileAnnotation } from '../jars/class-file';
import { BaseAnnotation } from '../symbols/annotations';
import { simpleName } from '../symbols/names';
import type { Annotation, Attribute, AttributeValue, CodeFile, Span, TypeName } from '../symbols/symbols';
import { OBJECT } from '../symbols/types';
import { sourceName } from './signatures';

const NOWHERE: Span = { start: 0, end: 0 };

class BinaryAnnotation extends BaseAnnotation {
  readonly start = 0;
  readonly end = 0;
  readonly type: TypeName;

  constructor(
    private readonly data: ClassFileAnnotation,
    readonly file: CodeFile,
  ) {
    super();
    this.type = { name: sourceName(data.name) };
  }

  get simpleName(): string {
    return simpleName(this.name);
  }

  get text(): string {
    return `@${this.simpleName}`;
  }

  get attributes(): ReadonlyMap<string, Attribute> {
    return new Map(
      [...this.data.values].map(([key, value]) => [key, { span: NOWHERE, values: valuesFrom(value, this.file) }]),
    );
  }
}

/** Those that reflection sees. */
export function annotationsFrom(list: readonly ClassFileAnnotation[], file: CodeFile): Annotation[] {
  return list.filter(({ isVisible }) => isVisible).map((data) => new BinaryAnnotation(data, file));
}

export function valuesFrom(value: AnnotationValue, file: CodeFile): AttributeValue[] {
  switch (value.kind) {
    case 'array':
      return value.values.flatMap((element) => valuesFrom(element, file));
    case 'constant':
      return [{ text: JSON.stringify(value.value), constant: value.value }];
    case 'enum':
      return [{ text: `${simpleName(sourceName(value.type))}.${value.name}` }];
    case 'class': {
      const name = 'name' in value.type ? sourceName(value.type.name) : OBJECT.name;
      return [{ text: `${simpleName(name)}.class`, classLiteral: { name } }];
    }
    case 'annotation': {
      const annotation = new BinaryAnnotation(value.annotation, file);
      return [{ text: annotation.text, annotation }];
    }
  }
}
