import type { Node, Parser } from 'web-tree-sitter';
import { trimmed } from '../../../support/collections';
import type { Span } from '../../symbols/symbols';
import type {
  Annotated,
  Declarations,
  FieldFacts,
  MethodFacts,
  ParameterFacts,
  SyntaxFault,
  TypeFacts,
  TypeParameterFacts,
  VariableFacts,
  Word,
} from './facts';
import type { Skeleton } from './skeleton';

const TYPE_KINDS: Readonly<Record<string, TypeFacts['kind']>> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
  annotation_type_declaration: 'annotation',
};
type Members = Pick<
  TypeFacts,
  'fields' | 'constructors' | 'methods' | 'initializers' | 'otherBlocks' | 'enumConstants' | 'nested'
>;

const NONE: readonly never[] = [];
const MODIFIER = /[\w-]*/y;

/** Parses a skeleton into facts whose offsets are those of `source`. */
export function parseDeclarations(parser: Parser, source: string, skeleton: Skeleton): Declarations {
  const tree = parser.parse(skeleton.text)!;
  try {
    const reader = new Reader(source, skeleton);
    const root = tree.rootNode;
    if (root.hasError) return { types: NONE, fault: reader.fault(root) };
    return { types: root.namedChildren.flatMap((node) => (node.type in TYPE_KINDS ? [reader.type(node)] : [])) };
  } finally {
    tree.delete();
  }
}

class Reader {
  constructor(
    private readonly source: string,
    private readonly skeleton: Skeleton,
  ) {}

  fault(root: Node): SyntaxFault {
    let node = root;
    for (let next: Node | undefined = root; next; next = node.children.find((child) => child.hasError)) node = next;
    if (node.isMissing) {
      return { offset: this.skeleton.sourceEnd(node.startIndex), message: `a '${node.type}' is missing` };
    }
    return { offset: this.skeleton.sourceStart(node.startIndex), message: 'this declaration is not valid Java' };
  }

  type(node: Node): TypeFacts {
    const parts = node.namedChildren;
    const part = (...types: string[]): Node | undefined => parts.find((child) => types.includes(child.type));
    const body = parts.at(-1)!;
    const superclass = part('superclass')?.lastNamedChild;
    const interfaces = part('super_interfaces', 'extends_interfaces')?.firstNamedChild?.namedChildren;
    const components = part('formal_parameters');
    return {
      ...this.annotated(node, parts[0]!),
      kind: TYPE_KINDS[node.type]!,
      name: this.word(part('identifier')!),
      typeParameters: this.typeParameters(part('type_parameters')),
      superclass: superclass ? this.word(superclass).text : undefined,
      interfaces: interfaces?.map((type) => this.word(type).text) ?? NONE,
      recordComponents: components ? this.parameters(components) : NONE,
      body: this.span(body),
      ...this.members(body),
    };
  }

  private members(body: Node): Members {
    const fields: FieldFacts[] = [];
    const constructors: MethodFacts[] = [];
    const methods: MethodFacts[] = [];
    const initializers: Span[] = [];
    const otherBlocks: Span[] = [];
    const nested: TypeFacts[] = [];
    const nodes = body.type === 'enum_body' ? (body.lastNamedChild?.namedChildren ?? NONE) : body.namedChildren;
    for (const node of nodes) {
      const { type } = node;
      if (type === 'method_declaration' || type === 'annotation_type_element_declaration') {
        methods.push(this.method(node, true));
      } else if (type === 'field_declaration' || type === 'constant_declaration') fields.push(this.field(node));
      else if (type === 'constructor_declaration') constructors.push(this.method(node, false));
      else if (type === 'block') initializers.push(this.span(node));
      else if (type === 'static_initializer' || type === 'compact_constructor_declaration') {
        otherBlocks.push(this.span(node.lastNamedChild!));
      } else if (type in TYPE_KINDS) nested.push(this.type(node));
    }
    return {
      fields: trimmed(fields),
      constructors: trimmed(constructors),
      methods: trimmed(methods),
      initializers: trimmed(initializers),
      otherBlocks: trimmed(otherBlocks),
      enumConstants: body.type === 'enum_body' ? this.enumConstants(body) : undefined,
      nested: trimmed(nested),
    };
  }

  private enumConstants(body: Node): Span {
    const { start, end } = this.span(body);
    return { start: start + 1, end: body.lastNamedChild ? this.span(body.lastNamedChild).start : end - 1 };
  }

  private field(node: Node): FieldFacts {
    const parts = node.namedChildren;
    const { start, end, annotations, modifiers } = this.annotated(node, parts[0]!);
    const typeAt = modifiers.length > 0 ? 1 : 0;
    const type = this.word(parts[typeAt]!);
    const variables = parts.slice(typeAt + 1).map((variable) => this.variable(variable.namedChildren, type.text));
    return { start, end, annotations, modifiers, type, variables };
  }

  /** `parts` are a name, then perhaps dimensions, then perhaps a value. */
  private variable(parts: readonly Node[], type: string): VariableFacts {
    const dimensions = parts[1]?.type === 'dimensions' ? parts[1] : undefined;
    const value = parts[dimensions ? 2 : 1];
    return {
      name: this.word(parts[0]!),
      type: dimensions ? type + this.word(dimensions).text : type,
      initializer: value && this.span(value),
    };
  }

  private method(node: Node, returns: boolean): MethodFacts {
    const parts = node.namedChildren;
    const types = parts.map((part) => part.type);
    const part = (type: string): Node | undefined => parts[types.indexOf(type)];
    const nameAt = types.indexOf('identifier');
    const name = this.word(parts[nameAt]!);
    const list = part('formal_parameters');
    const body = part('block') ?? part('constructor_body');
    const { start, end, annotations, modifiers } = this.annotated(node, parts[0]!);
    return {
      start,
      end,
      annotations,
      modifiers,
      name,
      typeParameters: this.typeParameters(part('type_parameters')),
      returnType: returns ? this.word(parts[nameAt - 1]!).text : undefined,
      parameters: list ? this.parameters(list) : NONE,
      parameterList: list ? this.span(list) : name,
      declaresExceptions: types.includes('throws'),
      body: body && this.span(body),
    };
  }

  private parameters(list: Node): readonly ParameterFacts[] {
    const parameters: ParameterFacts[] = [];
    for (const node of list.namedChildren) {
      const kind = node.type;
      if (kind === 'receiver_parameter') continue;
      const parts = node.namedChildren;
      const { start, end, annotations, modifiers } = this.annotated(node, parts[0]!);
      const typeAt = modifiers.length > 0 ? 1 : 0;
      const isVarargs = kind === 'spread_parameter';
      const written = this.word(parts[typeAt]!).text;
      const { name, type } = isVarargs
        ? this.variable(parts.at(-1)!.namedChildren, `${written}[]`)
        : this.variable(parts.slice(typeAt + 1), written);
      parameters.push({ start, end, annotations, modifiers, name, type, isVarargs });
    }
    return trimmed(parameters);
  }

  private typeParameters(list: Node | undefined): readonly TypeParameterFacts[] {
    if (!list) return NONE;
    return list.namedChildren.map((parameter) => {
      const parts = parameter.namedChildren;
      const bound = parts.find((part) => part.type === 'type_bound')?.firstNamedChild;
      const name = this.word(parts.find((part) => part.type === 'type_identifier')!).text;
      return { name, bound: bound ? this.word(bound).text : undefined };
    });
  }

  /** The modifiers are read from the text, which is far quicker than asking the tree for each. */
  private annotated(node: Node, first: Node): Annotated {
    const { skeleton } = this;
    const modifiers: Word[] = [];
    let offset = node.startIndex;
    let annotations = skeleton.annotationsBefore(offset);
    for (const end = first.type === 'modifiers' ? first.endIndex : offset; offset < end;) {
      MODIFIER.lastIndex = offset;
      const text = MODIFIER.exec(skeleton.text)![0];
      const start = skeleton.sourceStart(offset);
      modifiers.push({ start, end: start + text.length, text });
      offset += text.length + 1;
      const further = skeleton.annotationsBefore(offset);
      if (further) annotations = [...(annotations ?? NONE), ...further];
    }
    const { start, end } = this.span(node);
    return {
      start: Math.min(start, annotations?.[0]!.start ?? start),
      end,
      annotations: trimmed(annotations ?? NONE),
      modifiers: trimmed(modifiers),
    };
  }

  private span(node: Node): Span {
    return { start: this.skeleton.sourceStart(node.startIndex), end: this.skeleton.sourceEnd(node.endIndex) };
  }

  private word(node: Node): Word {
    const start = this.skeleton.sourceStart(node.startIndex);
    const end = this.skeleton.sourceEnd(node.endIndex);
    return { start, end, text: this.source.slice(start, end) };
  }
}
