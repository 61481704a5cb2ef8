import { trimmed } from '../../support/collections';
import { annotationsIn, constantAs, parameterAnnotationsIn, readAnnotationValue } from './annotations';
import { DamagedError } from './archive';
import { initialVariables, readCode, type Bootstraps } from './bytecode';
import { ACCESS, type ClassFile, type ClassFileField, type ClassFileMethod, type TypeSignature } from './class-file';
import { Attributes, ConstantPool, Cursor } from './constant-pool';
import { parseClassSignature, parseMethodSignature, parseType, plainClass } from './signatures';

const MAGIC = 0xcafebabe;

interface Member {
  readonly access: number;
  readonly name: string;
  readonly descriptor: string;
  readonly attributes: Attributes;
}

/** Throws a DamagedError if the bytes are no class file. Attributes that it does not know are passed over. */
export function readClass(bytes: Buffer): ClassFile {
  try {
    return classAt(new Cursor(bytes, 0));
  } catch (cause) {
    throw isOutOfRange(cause) ? new DamagedError('it is cut short or garbled', { cause }) : cause;
  }
}

/** By name, since Node's own errors are no instances of the classes that a sandbox such as jest's has. */
function isOutOfRange(error: unknown): boolean {
  return (error as Error).name === 'RangeError';
}

function classAt(cursor: Cursor): ClassFile {
  if (cursor.u4() !== MAGIC) throw new DamagedError('it is no class file');
  const majorVersion = cursor.u4() & 0xffff;
  const pool = new ConstantPool(cursor);
  const access = cursor.u2();
  const name = pool.className(cursor.u2());
  const superIndex = cursor.u2();
  const erased = [superIndex, ...cursor.list(() => cursor.u2())].map((index) =>
    index === 0 ? undefined : plainClass(pool.className(index)),
  );
  const member = (): Member => ({
    access: cursor.u2(),
    name: pool.text(cursor.u2()),
    descriptor: pool.text(cursor.u2()),
    attributes: new Attributes(cursor, pool),
  });
  const [fields, methods] = [cursor.list(member), cursor.list(member)];
  const attributes = new Attributes(cursor, pool);
  const generic = signatureIn(attributes, pool, parseClassSignature);
  // Other compilers and bytecode tools may leave a signature that lists fewer supertypes than the class has.
  const [superclass, ...interfaces] = erased.map(
    (type) => generic?.supertypes.find((supertype) => supertype.name === type?.name) ?? type,
  );
  const nesting = nestingOf(name, attributes, pool);
  const table = attributes.get('BootstrapMethods');
  const bootstraps = table?.list(() => ({ handle: table.u2(), arguments: table.list(() => table.u2()) })) ?? [];
  return {
    name,
    majorVersion,
    ...nesting,
    access: nesting.access ?? access,
    typeParameters: generic?.typeParameters ?? [],
    superclass,
    interfaces: interfaces.filter((type) => type !== undefined),
    annotations: annotationsIn(attributes, pool),
    fields: fields.map((field) => fieldOf(field, pool)),
    methods: methods.map((method) => methodOf(method, pool, bootstraps, nesting.isLocal)),
  };
}

function nestingOf(
  name: string,
  attributes: Attributes,
  pool: ConstantPool,
): Pick<ClassFile, 'outerClass' | 'isLocal' | 'memberClasses'> & { access?: number } {
  const classOrNone = (index = 0): string | undefined => (index === 0 ? undefined : pool.className(index));
  const table = attributes.get('InnerClasses');
  const nested =
    table?.list(() => {
      const [inner, outer, , access] = [table.u2(), table.u2(), table.u2(), table.u2()];
      return { inner: pool.className(inner), outer: classOrNone(outer), access };
    }) ?? [];
  const own = nested.find(({ inner }) => inner === name);
  return {
    access: own?.access,
    outerClass: own?.outer ?? classOrNone(attributes.get('EnclosingMethod')?.u2()),
    isLocal: own !== undefined && own.outer === undefined,
    memberClasses: nested.filter(({ outer }) => outer === name).map(({ inner }) => inner),
  };
}

function signatureIn<Parsed>(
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
