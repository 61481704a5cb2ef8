import { trimmed } from '../../support/collections';
import { annotationsIn, constantAs, parameterAnnotationsIn, readAnnotationValue } from './annotations';
import { DamagedError } from './archive';
import { initialVariables, readCode, type Bootstraps } from './bytecode';
import { ACCESS, type ClassFileField, type ClassFileMethod, type TypeSignature } from './class-file';
import { Attributes, type ConstantPool, Cursor, isOutOfRange } from './constant-pool';
import { parseMethodSignature, parseType } from './signatures';

/** The bytes of a member's access, name and descriptor. */
const MEMBER_HEADER = 6;

interface Member {
  readonly access: number;
  readonly name: string;
  readonly descriptor: string;
  readonly attributes: Attributes;
}

/** Moves the cursor past a list of fields or methods, and returns one at its start. */
export function skipMembers(cursor: Cursor): Cursor {
  const start = new Cursor(cursor.bytes, cursor.at);
  for (let members = cursor.u2(); members > 0; members--) {
    cursor.at += MEMBER_HEADER;
    for (let attributes = cursor.u2(); attributes > 0; attributes--) {
      cursor.u2();
      const length = cursor.u4();
      cursor.at += length;
    }
  }
  return start;
}

export function readFields(cursor: Cursor, pool: ConstantPool): ClassFileField[] {
  return membersAt(cursor, pool).map((field) => fieldOf(field, pool));
}

export function readMethods(
  cursor: Cursor,
  pool: ConstantPool,
  ofClass: Attributes,
  isLocal: boolean,
): ClassFileMethod[] {
  const table = ofClass.get('BootstrapMethods');
  const bootstraps = table?.list(() => ({ handle: table.u2(), arguments: table.list(() => table.u2()) })) ?? [];
  return membersAt(cursor, pool).map((method) => methodOf(method, pool, bootstraps, isLocal));
}

function membersAt(cursor: Cursor, pool: ConstantPool): readonly Member[] {
  return cursor.list(() => ({
    access: cursor.u2(),
    name: pool.text(cursor.u2()),
    descriptor: pool.text(cursor.u2()),
    attributes: new Attributes(cursor, pool),
  }));
}

export function signatureIn<Parsed>(
  attributes: Attributes,
  pool: ConstantPool,
  parse: (text: string) => Parsed,
): Parsed | undefined {
  const signature = attributes.get('Signature');
  return signature && parse(pool.text(signature.u2()));
}

function fieldOf({ access, name, descriptor, attributes }: Member, pool: ConstantPool): ClassFileField {
  const constant = attributes.get('ConstantValue');
  return {
    name,
    access,
    type: signatureIn(attributes, pool, parseType) ?? parseType(descriptor),
    constant: constant && constantAs(descriptor, pool.value(constant.u2())),
    annotations: annotationsIn(attributes, pool),
  };
}

function methodOf(member: Member, pool: ConstantPool, bootstraps: Bootstraps, isLocal: boolean): ClassFileMethod {
  const { access, name, descriptor, attributes } = member;
  const erased = parseMethodSignature(descriptor);
  const generic = signatureIn(attributes, pool, parseMethodSignature) ?? erased;
  // Signatures and annotations leave out the parameters that the compiler adds to a constructor. Those come first,
  // except in a local class, where captured variables also come last and nothing tells how many there are.
  const forParameter = <Item>(items: readonly Item[], index: number): Item | undefined => {
    const added = erased.parameters.length - items.length;
    return added !== 0 && isLocal ? undefined : items[index - added];
  };
  const names = parameterNames(member, erased.parameters, pool);
  const annotations = parameterAnnotationsIn(attributes, pool);
  const defaultValue = attributes.get('AnnotationDefault');
  return {
    name,
    access,
    descriptor,
    typeParameters: trimmed(generic.typeParameters),
    parameters: erased.parameters.map((type, index) => ({
      name: names[index],
      type: forParameter(generic.parameters, index) ?? type,
      annotations: trimmed(annotations.flatMap((table) => forParameter(table, index) ?? [])),
    })),
    returnType: generic.returnType,
    annotations: annotationsIn(attributes, pool),
    defaultValue: defaultValue && readAnnotationValue(defaultValue, pool, true),
    code: codeReader(attributes.get('Code'), pool, bootstraps),
  };
}

function parameterNames(
  { access, attributes }: Member,
  types: readonly TypeSignature[],
  pool: ConstantPool,
): (string | undefined)[] {
  const code = attributes.get('Code');
  const variables = code && types.length > 0 ? initialVariables(code, pool) : undefined;
  const table = attributes.get('MethodParameters');
  const nameIndexes = table?.list(() => table.u4() >>> 16, table.u1());
  let variable = access & ACCESS.static ? 0 : 1;
  return types.map((type, index) => {
    const nameIndex = nameIndexes?.[index];
    const name = nameIndex ? pool.text(nameIndex) : variables?.get(variable);
    variable += type.kind === 'primitive' && (type.name === 'long' || type.name === 'double') ? 2 : 1;
    return name;
  });
}

function codeReader(
  attribute: Cursor | undefined,
  pool: ConstantPool,
  bootstraps: Bootstraps,
): ClassFileMethod['code'] {
  let code: ReturnType<ClassFileMethod['code']>;
  return () => {
    try {
      return (code ??= attribute && readCode(attribute, pool, bootstraps));
    } catch (error) {
      if (error instanceof DamagedError || isOutOfRange(error)) return undefined;
      throw error;
    }
  };
}
