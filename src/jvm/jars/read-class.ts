import { annotationsIn } from './annotations';
import { DamagedError } from './archive';
import type {
  ClassFile,
  ClassFileAnnotation,
  ClassFileField,
  ClassFileMethod,
  ClassSignature,
  TypeParameter,
} from './class-file';
import { Attributes, ConstantPool, Cursor, isOutOfRange } from './constant-pool';
import { readFields, readMethods, signatureIn, skipMembers } from './read-members';
import { parseClassSignature, plainClass } from './signatures';

const MAGIC = 0xcafebabe;

/** Is told of damage among a class's fields or methods. The class then has none. */
type OnDamage = (error: DamagedError) => void;

/** Throws a DamagedError if the bytes are no class file. Attributes that it does not know are passed over. */
export function readClass(bytes: Buffer, onDamage: OnDamage): ClassFile {
  return withinBytes(() => new LazyClassFile(new Cursor(bytes, 0), onDamage));
}

function withinBytes<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw isOutOfRange(cause) ? new DamagedError('it is cut short or garbled', { cause }) : cause;
  }
}

/** Most classes are asked only for their supertypes and annotations, so fields and methods are read on demand. */
class LazyClassFile implements ClassFile {
  readonly name: string;
  readonly majorVersion: number;
  readonly access: number;
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass?: ClassSignature;
  readonly interfaces: readonly ClassSignature[];
  readonly outerClass?: string;
  readonly isLocal: boolean;
  readonly memberClasses: readonly string[];
  readonly annotations: readonly ClassFileAnnotation[];
  private readonly readFields: () => ClassFileField[];
  private readonly readMethods: () => ClassFileMethod[];
  private knownFields?: readonly ClassFileField[];
  private knownMethods?: readonly ClassFileMethod[];

  constructor(
    cursor: Cursor,
    private readonly onDamage: OnDamage,
  ) {
    if (cursor.u4() !== MAGIC) throw new DamagedError('it is no class file');
    this.majorVersion = cursor.u4() & 0xffff;
    const pool = new ConstantPool(cursor);
    const access = cursor.u2();
    this.name = pool.className(cursor.u2());
    const superIndex = cursor.u2();
    const erased = [superIndex, ...cursor.list(() => cursor.u2())].map((index) =>
      index === 0 ? undefined : plainClass(pool.className(index)),
    );
    const [fields, methods] = [skipMembers(cursor), skipMembers(cursor)];
    const attributes = new Attributes(cursor, pool);
    this.readFields = () => readFields(fields, pool);
    this.readMethods = () => readMethods(methods, pool, attributes, this.isLocal);
    this.annotations = annotationsIn(attributes, pool);

    const generic = signatureIn(attributes, pool, parseClassSignature);
    // Other compilers and bytecode tools may leave a signature that lists fewer supertypes than the class has.
    const [superclass, ...interfaces] = erased.map(
      (type) => generic?.supertypes.find((supertype) => supertype.name === type?.name) ?? type,
    );
    this.typeParameters = generic?.typeParameters ?? [];
    this.superclass = superclass;
    this.interfaces = interfaces.filter((type) => type !== undefined);

    const nesting = nestingOf(this.name, attributes, pool);
    this.access = nesting.access ?? access;
    this.outerClass = nesting.outerClass;
    this.isLocal = nesting.isLocal;
    this.memberClasses = nesting.memberClasses;
  }

  get fields(): readonly ClassFileField[] {
    return (this.knownFields ??= this.unlessDamaged(this.readFields));
  }

  get methods(): readonly ClassFileMethod[] {
    return (this.knownMethods ??= this.unlessDamaged(this.readMethods));
  }

  private unlessDamaged<Member>(read: () => Member[]): Member[] {
    try {
      return withinBytes(read);
    } catch (error) {
      if (!(error instanceof DamagedError)) throw error;
      this.onDamage(error);
      return [];
    }
  }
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
