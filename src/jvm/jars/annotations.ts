import { trimmed } from '../../support/collections';
import { DamagedError } from './archive';
import type { AnnotationValue, ClassFileAnnotation, Constant } from './class-file';
import type { Attributes, ConstantPool, Cursor } from './constant-pool';
import { parseType } from './signatures';

const PARAMETER_TABLES = [
  ['RuntimeVisibleParameterAnnotations', true],
  ['RuntimeInvisibleParameterAnnotations', false],
] as const;

export function annotationsIn(attributes: Attributes, pool: ConstantPool): readonly ClassFileAnnotation[] {
  const read = (name: string, isVisible: boolean): readonly ClassFileAnnotation[] => {
    const cursor = attributes.get(name);
    return cursor?.list(() => readAnnotation(cursor, pool, isVisible)) ?? [];
  };
  return trimmed([...read('RuntimeVisibleAnnotations', true), ...read('RuntimeInvisibleAnnotations', false)]);
}

/** One table for the visible annotations and one for the others, each with a list for each parameter. */
export function parameterAnnotationsIn(
  attributes: Attributes,
  pool: ConstantPool,
): (readonly (readonly ClassFileAnnotation[])[])[] {
  return PARAMETER_TABLES.map(([name, isVisible]) => {
    const cursor = attributes.get(name);
    return cursor?.list(() => cursor.list(() => readAnnotation(cursor, pool, isVisible)), cursor.u1()) ?? [];
  });
}

export function readAnnotationValue(cursor: Cursor, pool: ConstantPool, isVisible: boolean): AnnotationValue {
  const tag = String.fromCharCode(cursor.u1());
  switch (tag) {
    case 'e':
      return { kind: 'enum', type: classIn(pool.text(cursor.u2())), name: pool.text(cursor.u2()) };
    case 'c':
      return { kind: 'class', type: parseType(pool.text(cursor.u2())) };
    case '@':
      return { kind: 'annotation', annotation: readAnnotation(cursor, pool, isVisible) };
    case '[':
      return { kind: 'array', values: cursor.list(() => readAnnotationValue(cursor, pool, isVisible)) };
    default:
      if (!'BCDFIJSZs'.includes(tag)) throw new DamagedError('it has an annotation value of an unknown kind');
      return { kind: 'constant', value: constantAs(tag, pool.value(cursor.u2())) };
  }
}

/** The pool holds a boolean or a char as an int. */
export function constantAs(descriptor: string, value: string | number): Constant {
  if (descriptor === 'Z') return value !== 0;
  return descriptor === 'C' ? String.fromCharCode(Number(value)) : value;
}

function readAnnotation(cursor: Cursor, pool: ConstantPool, isVisible: boolean): ClassFileAnnotation {
  const name = classIn(pool.text(cursor.u2()));
  const values = cursor.list(() => [pool.text(cursor.u2()), readAnnotationValue(cursor, pool, isVisible)] as const);
  return { name, isVisible, values: new Map(values) };
}

function classIn(descriptor: string): string {
  return descriptor.slice(1, -1).replaceAll('/', '.');
}
