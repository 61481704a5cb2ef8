import type { Program } from '../symbols/program';
import type { CodeNode, JvmType } from '../symbols/symbols';
import { variableOf } from './resolve';

/** The type that the code around an expression expects of it, from which Java infers type arguments. */
export function expectedType(program: Program, { parent, body }: CodeNode): JvmType | undefined {
  if (!parent) return body.owner.fields.find(({ initializer }) => initializer === body)?.type;
  if (parent.kind === 'cast') return parent.type;
  if (parent.kind === 'assignment') return variableOf(program, parent.target)?.type;
  return parent.kind === 'return' && parent.timing === 'now' ? body.method?.returnType : undefined;
}

/** That of the expression, and those of all the expressions that it is a part of. */
export function expectedTypes(program: Program, node: CodeNode): JvmType[] {
  const types: JvmType[] = [];
  for (let at: CodeNode | undefined = node; at; at = at.parent) types.push(...[expectedType(program, at) ?? []].flat());
  return types;
}
