import type { Location } from '../../plan/outcome';
import {
  ACCESS,
  type ClassFile,
  type ClassFileMethod,
  type ClassFileParameter,
  type MethodCode,
  type TypeParameter,
  type TypeSignature,
} from '../jars/class-file';
import { qualifierOf, simpleName } from '../symbols/names';
import type {
  Annotation,
  ClassType,
  CodeFile,
  FieldSymbol,
  JvmType,
  MethodSymbol,
  Outline,
  TypeSymbol,
  VariableSymbol,
} from '../symbols/symbols';
import { OBJECT, rawType, shortType } from '../symbols/types';
import { annotationsFrom, valuesFrom } from './binary-annotation';
import { modifiersFrom, sourceName, typeFrom } from './signatures';

const NO_OUTLINE: Omit<Outline, 'packageName'> = {
  imports: [],
  typeNames: [],
  fullTypeNames: [],
  qualifiedNames: [],
  supertypeNames: [],
  annotationNames: [],
  typeAnnotationNames: [],
  hasInterface: false,
  hasAnnotationType: false,
  uses: [],
};

/** A library's class, read from its class file. */
export class BinaryType implements TypeSymbol {
  readonly isLibrary = true;
  readonly start = 0;
  readonly end = 0;
  readonly offset = 0;
  readonly recordComponents = [];
  readonly initializers = [];
  readonly staticInitializers = [];
  readonly binaryName: string;
  readonly fullName: string;
  readonly packageName: string;
  readonly file: CodeFile;
  private readonly known: {
    annotations?: Annotation[];
    supertypes?: ClassType[];
    fields?: FieldSymbol[];
    members?: MethodSymbol[];
  } = {};

  constructor(
    private readonly data: ClassFile,
    private readonly find: (binaryName: string) => TypeSymbol | undefined,
  ) {
    this.binaryName = data.name;
    this.fullName = sourceName(data.name);
    this.packageName = qualifierOf(data.name);
    const path = `${data.name.replaceAll('.', '/')}.class`;
    const outline = { packageName: this.packageName, ...NO_OUTLINE };
    this.file = { path, outline, locate: () => ({ file: path, line: 1 }), mentions: () => true };
  }

  get name(): string {
    return simpleName(this.fullName);
  }

  get shortName(): string {
    return sourceName(simpleName(this.binaryName));
  }

  get location(): Location {
    return this.file.locate(0);
  }

  get kind(): TypeSymbol['kind'] {
    const kind = (['annotation', 'interface', 'enum'] as const).find((one) => this.data.access & ACCESS[one]);
    return kind ?? (this.data.superclass?.name === 'java.lang.Record' ? 'record' : 'class');
  }

  get modifiers(): readonly string[] {
    return modifiersFrom(this.data.access);
  }

  get isConcrete(): boolean {
    return !(this.data.access & (ACCESS.abstract | ACCESS.enum));
  }

  get isInner(): boolean {
    return !!this.data.outerClass && !(this.data.access & ACCESS.static);
  }

  get outer(): TypeSymbol | undefined {
    return this.data.outerClass ? this.find(this.data.outerClass) : undefined;
  }

  get nested(): readonly TypeSymbol[] {
    return this.data.memberClasses.flatMap((name) => this.find(name) ?? []);
  }

  get annotations(): readonly Annotation[] {
    return (this.known.annotations ??= annotationsFrom(this.data.annotations, this.file));
  }

  get typeParameters(): readonly string[] {
    return this.data.typeParameters.map(({ name }) => name);
  }

  get superclass(): ClassType | undefined {
    return this.hasSuperclass ? this.supertypes[0] : undefined;
  }

  get supertypes(): readonly ClassType[] {
    const { superclass, interfaces } = this.data;
    return (this.known.supertypes ??= (this.hasSuperclass ? [superclass!, ...interfaces] : interfaces).map(
      (one) => this.typeOf(one) as ClassType,
    ));
  }

  get fields(): readonly FieldSymbol[] {
    return (this.known.fields ??= this.data.fields.filter(isFromSource).map((data) => {
      const declaredTogether: FieldSymbol[] = [];
      const field: FieldSymbol = Object.assign(this.variable(data), {
        kind: 'field' as const,
        modifiers: modifiersFrom(data.access),
        constant: data.constant,
        declaredTogether,
      });
      declaredTogether.push(field);
      return field;
    }));
  }

  get constructors(): readonly MethodSymbol[] {
    return this.members.filter(({ kind }) => kind === 'constructor');
  }

  get methods(): readonly MethodSymbol[] {
    return this.members.filter(({ kind }) => kind === 'method');
  }

  /** What the bytecode of its methods uses, or of those with one name and the lambdas in them. */
  bytecode(methodName?: string): MethodCode[] {
    const isWanted = ({ name }: ClassFileMethod): boolean =>
      !methodName || name === methodName || name.startsWith(`lambda$${methodName}$`);
    return this.data.methods.filter(isWanted).flatMap((method) => method.code() ?? []);
  }

  private get hasSuperclass(): boolean {
    return !!this.data.superclass && this.data.superclass.name !== OBJECT.name;
  }

  private get members(): readonly MethodSymbol[] {
    return (this.known.members ??= this.data.methods
      .filter((data) => isFromSource(data) && data.name !== '<clinit>')
      .map((data) => this.method(data)));
  }

  private method(data: ClassFileMethod): MethodSymbol {
    const { name, access, parameters, typeParameters, defaultValue } = data;
    return {
      start: 0,
      end: 0,
      offset: 0,
      kind: name === '<init>' ? 'constructor' : 'method',
      name: name === '<init>' ? this.name : name,
      owner: this,
      modifiers: modifiersFrom(access),
      annotations: annotationsFrom(data.annotations, this.file),
      returnType: this.typeOf(data.returnType, typeParameters),
      parameters: parameters.map((parameter, index) =>
        Object.assign(this.variable(parameter, typeParameters), {
          kind: 'parameter' as const,
          isVarargs: !!(access & ACCESS.varargs) && index === parameters.length - 1,
        }),
      ),
      isGeneric: typeParameters.length > 0,
      // The class file's list of exceptions is not read.
      declaresExceptions: true,
      defaultValue: defaultValue && valuesFrom(defaultValue, this.file),
    };
  }

  /** Callers add to it in place: in V8, each object made by a spread with further keys has a shape of its own. */
  private variable(data: ClassFileParameter, typeParameters?: readonly TypeParameter[]): VariableSymbol {
    const type = this.typeOf(data.type, typeParameters);
    const annotations = annotationsFrom(data.annotations, this.file);
    return {
      start: 0,
      end: 0,
      offset: 0,
      name: data.name ?? '',
      owner: this,
      modifiers: [],
      annotations,
      type,
      typeText: shortType(type),
    };
  }

  private typeOf(signature: TypeSignature, ofMethod: readonly TypeParameter[] = []): JvmType {
    return typeFrom(signature, (name) => {
      const own = ofMethod.find((parameter) => parameter.name === name);
      const [bound] = (own ?? this.data.typeParameters.find((parameter) => parameter.name === name))?.bounds ?? [];
      const erased =
        bound?.kind === 'class' && bound.name !== OBJECT.name ? rawType({ name: sourceName(bound.name) }) : undefined;
      return { kind: 'variable', name, owner: own ? undefined : this, bound: erased };
    });
  }
}

function isFromSource({ access }: { readonly access: number }): boolean {
  return !(access & ACCESS.synthetic);
}
