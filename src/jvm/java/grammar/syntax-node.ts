import type { Span } from '../../symbols/symbols';

/** A named node of tree-sitter's, as plain data with the offsets of the file. */
export interface SyntaxNode extends Span {
  readonly type: string;
  /** Its role in its parent, such as `condition`. */
  readonly field?: string;
  readonly children: readonly SyntaxNode[];
}

export const NO_CHILDREN: readonly SyntaxNode[] = [];

export function childOf({ children }: SyntaxNode, field: string): SyntaxNode | undefined {
  return children.find((child) => child.field === field);
}
