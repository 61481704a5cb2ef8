import { KEYWORDS } from './keywords';
import { NO_CHILDREN, type SyntaxNode } from './syntax-node';

const ASSIGNMENT = /([ \t\r\n]*)this\.([A-Za-z_$][\w$]*) = ([A-Za-z_$][\w$]*);/y;
const END = /[ \t\r\n]*\}$/y;

/**
 * The tree that tree-sitter would give for a block of nothing but `this.a = b;`, or undefined for any other code.
 * Most constructors are like that, and a plan writes thousands.
 */
export function plainAssignmentsIn(block: string, offset: number): SyntaxNode[] | undefined {
  const statements: SyntaxNode[] = [];
  let done = '{'.length;
  for (;;) {
    ASSIGNMENT.lastIndex = done;
    const [whole, space, field, value] = ASSIGNMENT.exec(block) ?? [];
    if (!whole) break;
    if (KEYWORDS.has(field!) || KEYWORDS.has(value!)) return undefined;
    statements.push(statementAt(offset + done + space!.length, field!, value!));
    done += whole.length;
  }
  END.lastIndex = done;
  return block.startsWith('{') && END.test(block) ? statements : undefined;
}

function statementAt(start: number, field: string, value: string): SyntaxNode {
  const afterThis = start + 'this'.length;
  const afterField = afterThis + 1 + field.length;
  const beforeValue = afterField + ' = '.length;
  const end = beforeValue + value.length;
  const target = node('field_access', 'left', start, afterField, [
    node('this', 'object', start, afterThis),
    node('identifier', 'field', afterThis + 1, afterField),
  ]);
  const assignment = node('assignment_expression', undefined, start, end, [
    target,
    node('=', 'operator', afterField + 1, afterField + 2),
    node('identifier', 'right', beforeValue, end),
  ]);
  return node('expression_statement', undefined, start, end + 1, [assignment]);
}

function node(type: string, field: string | undefined, start: number, end: number, children = NO_CHILDREN): SyntaxNode {
  return { type, field, start, end, children };
}
