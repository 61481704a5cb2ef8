import type { Parser, TreeCursor } from 'web-tree-sitter';
import { trimmed } from '../../../support/collections';
import type { Span } from '../../symbols/symbols';
import { plainAssignmentsIn } from './plain-assignments';
import { NO_CHILDREN, type SyntaxNode } from './syntax-node';

export type CodeForm = 'block' | 'value' | 'enum-constants';

const WRAPPERS: Readonly<Record<CodeForm, readonly [before: string, after: string]>> = {
  block: ['class A{', '}'],
  value: ['class A{A a=', ';}'],
  'enum-constants': ['enum A{', '\n}'],
};

/** Long chains of calls or of `+` nest deeply, and the readers of a tree recurse. */
const MAX_DEPTH = 600;
/** The grammar takes these calls only as a constructor's first statement. Under another name they parse anywhere. */
const CONSTRUCTOR_CALL = /\b(?:super|this)(?=\s*\()/g;
const UNUSUAL_LETTER = /[\u0080-\uffff]/g;

interface Parsed {
  readonly form: CodeForm;
  readonly start: number;
  readonly nodes?: readonly SyntaxNode[];
}

/** Parses each stretch of code once, however often an edit moves it and in however many files it stands. */
export class SyntaxTrees {
  private readonly byCode = new Map<string, Parsed>();

  constructor(private readonly parser: Parser) {}

  /** The nodes of one stretch of code, or undefined if it does not parse. */
  of(text: string, span: Span, form: CodeForm): readonly SyntaxNode[] | undefined {
    const code = text.slice(span.start, span.end);
    const plain = form === 'block' && plainAssignmentsIn(code, span.start);
    if (plain) return plain;
    const known = this.byCode.get(code);
    if (known?.form === form) return known.nodes && shifted(known.nodes, span.start - known.start);
    const nodes = parseCode(this.parser, text, span, form);
    this.byCode.set(code, { form, start: span.start, nodes });
    return nodes;
  }

  isValid(fileText: string): boolean {
    const tree = this.parser.parse(fileText)!;
    const { hasError } = tree.rootNode;
    tree.delete();
    return !hasError;
  }
}

function shifted(nodes: readonly SyntaxNode[], by: number): readonly SyntaxNode[] {
  if (by === 0 || nodes.length === 0) return nodes;
  return nodes.map(({ type, field, start, end, children }) => ({
    type,
    field,
    start: start + by,
    end: end + by,
    children: shifted(children, by),
  }));
}

export function parseCode(parser: Parser, text: string, span: Span, form: CodeForm): readonly SyntaxNode[] | undefined {
  const [before, after] = WRAPPERS[form];
  // Names and literals are read from the file, so the parser's input need only have the same shape.
  const code = text
    .slice(span.start, span.end)
    .replace(CONSTRUCTOR_CALL, (word) => `$${word.slice(1)}`)
    .replace(UNUSUAL_LETTER, 'x');
  const tree = parser.parse(before + code + after)!;
  const cursor = tree.walk();
  try {
    const root = tree.rootNode.hasError
      ? undefined
      : copy(cursor, kindAt(cursor), undefined, span.start - before.length, 0);
    const members = root?.children[0]!.children.at(-1)!.children;
    if (!members || form === 'enum-constants') return members;
    return form === 'block' ? members[0]!.children : members[0]!.children[1]!.children.slice(1);
  } finally {
    cursor.delete();
    tree.delete();
  }
}

/** What follows from a node's type. Each question to the cursor is a call into WebAssembly, and there are very many. */
interface Kind {
  readonly type: string;
  readonly isNamed: boolean;
  readonly isComment: boolean;
  readonly isLeaf: boolean;
  readonly hasOperator: boolean;
  readonly hasFields: boolean;
}

const LEAF = /^(?:identifier|type_identifier|this|super|true|false|(?!class_)\w+_literal|\W+)$/;
const WITHOUT_FIELDS = /^(?:block|argument_list|expression_statement|return_statement|parenthesized_expression)$/;
const kinds = new Map<number, Kind>();

function kindAt(cursor: TreeCursor): Kind {
  const id = cursor.nodeTypeId;
  let kind = kinds.get(id);
  if (!kind) {
    const type = cursor.nodeType;
    kind = {
      type,
      isNamed: cursor.nodeIsNamed,
      isComment: type.endsWith('_comment'),
      isLeaf: LEAF.test(type),
      hasOperator: type.endsWith('_expression'),
      hasFields: !WITHOUT_FIELDS.test(type),
    };
    kinds.set(id, kind);
  }
  return kind;
}

function copy(
  cursor: TreeCursor,
  kind: Kind,
  field: string | undefined,
  shift: number,
  depth: number,
): SyntaxNode | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const node = {
    type: kind.type,
    field,
    start: cursor.startIndex + shift,
    end: cursor.endIndex + shift,
    children: NO_CHILDREN,
  };
  if (kind.isLeaf || !cursor.gotoFirstChild()) return node;
  const children: SyntaxNode[] = [];
  do {
    const inner = kindAt(cursor);
    if (inner.isComment || !(inner.isNamed || kind.hasOperator)) continue;
    const role = kind.hasFields ? (cursor.currentFieldName ?? undefined) : undefined;
    if (!inner.isNamed && role !== 'operator') continue;
    const child = copy(cursor, inner, role, shift, depth + 1);
    if (!child) return undefined;
    children.push(child);
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  node.children = trimmed(children);
  return node;
}
