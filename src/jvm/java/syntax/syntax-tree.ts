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
    const root = tree.rootNode.hasError ? undefined : copy(cursor, span.start - before.length, 0);
    const members = root?.children[0]!.children.at(-1)!.children;
    if (!members || form === 'enum-constants') return members;
    return form === 'block' ? members[0]!.children : members[0]!.children[1]!.children.slice(1);
  } finally {
    cursor.delete();
    tree.delete();
  }
}

function copy(cursor: TreeCursor, shift: number, depth: number): SyntaxNode | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const node = {
    type: cursor.nodeType,
    field: cursor.currentFieldName ?? undefined,
    start: cursor.startIndex + shift,
    end: cursor.endIndex + shift,
    children: NO_CHILDREN,
  };
  if (node.type === 'identifier' || (node.type.endsWith('_literal') && node.type !== 'class_literal')) return node;
  if (!cursor.gotoFirstChild()) return node;
  const children: SyntaxNode[] = [];
  const hasOperator = node.type.endsWith('_expression');
  do {
    if (!cursor.nodeIsNamed && !(hasOperator && cursor.currentFieldName === 'operator')) continue;
    const child = copy(cursor, shift, depth + 1);
    if (!child) return undefined;
    if (!child.type.endsWith('_comment')) children.push(child);
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  node.children = trimmed(children);
  return node;
}
