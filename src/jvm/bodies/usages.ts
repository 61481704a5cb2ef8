import { flatMap } from '../../support/collections';
import { contains, hasModifier } from '../symbols/declared';
import type { Program, WordUsage } from '../symbols/program';
import type {
  Body,
  Call,
  CodeFile,
  CodeNode,
  FieldSymbol,
  TypeName,
  TypeSymbol,
  VariableUse,
} from '../symbols/symbols';
import { ownersOf, typeOf, variableOf } from './resolve';

/** Who calls a method and who assigns a field. What cannot be ruled out is counted in. */

/** A place in code. It has no node if its body does not parse. */
export interface Usage<Node extends CodeNode = CodeNode> {
  readonly body: Body;
  readonly file: CodeFile;
  readonly offset: number;
  readonly node?: Node;
}

/** The matching nodes, and each body that does not parse. */
export function usagesIn<Node extends Call | VariableUse>(
  bodies: readonly Body[],
  matches: (node: CodeNode) => node is Node,
): Usage<Node>[] {
  return flatMap(bodies, (body): Usage<Node>[] => {
    const { file } = body.owner;
    if (!body.isKnown) return [{ body, file, offset: body.start }];
    return body.nodes.filter(matches).map((node) => ({ body, file, offset: node.offset, node }));
  });
}

export function isCall(node: CodeNode): node is Call {
  return node.kind === 'call' || node.kind === 'method-reference';
}

export function callsIn({ nodes }: Body): Call[] {
  return nodes.filter(isCall);
}

/** Every call of, and reference to, any method of these names in `files`, or else in the whole project. */
export function callsNamed(program: Program, names: readonly string[], files?: readonly CodeFile[]): Usage<Call>[] {
  return names.flatMap((name) => {
    const bodies =
      files?.flatMap((file) => (file.mentions(name) ? program.source(file).bodiesWith(name) : [])) ??
      program.bodiesWith(name);
    return usagesIn(bodies, (node): node is Call => isCall(node) && node.name === name);
  });
}

/** Every call that may reach a method `name` of `owner`, which an annotation processor may be the one to declare. */
export function callsOf(program: Program, owner: TypeSymbol, name: string): Usage<Call>[] {
  const { hierarchy } = program;
  const above = new Set(hierarchy.ancestry(owner));
  const isRelated = (type: TypeSymbol): boolean => above.has(type) || [...hierarchy.ancestry(type)].includes(owner);
  return callsNamed(program, [name]).filter(({ node }) => {
    const owners = node && ownersOf(program, node);
    return !owners || owners.some(({ declaration }) => declaration && isRelated(declaration));
  });
}

export function isWritten(node: CodeNode): boolean {
  return node.parent?.kind === 'assignment' && node.parent.target === node;
}

/** Whether a name in code may mean the field. */
export function mayMean(program: Program, node: CodeNode, field: FieldSymbol): node is VariableUse {
  if (node.kind !== 'variable' || node.name !== field.name) return false;
  const variable = variableOf(program, node);
  return variable ? variable === field : !!node.receiver && !typeOf(program, node.receiver);
}

function bodiesNaming(program: Program, field: FieldSymbol, usage?: WordUsage): readonly Body[] {
  return (hasModifier(field, 'private') ? program.source(field.owner.file) : program).bodiesWith(field.name, usage);
}

function usagesOf(program: Program, field: FieldSymbol, usage?: 'write'): Usage<VariableUse>[] {
  const matches = (node: CodeNode): node is VariableUse => (!usage || isWritten(node)) && mayMean(program, node, field);
  return usagesIn(bodiesNaming(program, field, usage), matches);
}

/** Whether code that parses compares the field with `==` or `!=`. */
export function isCompared(program: Program, field: FieldSymbol): boolean {
  const isOperand = ({ parent }: CodeNode): boolean => parent?.kind === 'operator' && /^[!=]=$/.test(parent.operator);
  return bodiesNaming(program, field, 'comparison').some(({ nodes }) =>
    nodes.some((node) => isOperand(node) && mayMean(program, node, field)),
  );
}

/** Whether code that parses has such a read of the field. The shortest bodies are tried first. */
export function hasRead(program: Program, field: FieldSymbol, counts: (read: VariableUse) => boolean): boolean {
  return bodiesNaming(program, field)
    .toSorted((left, right) => left.end - left.start - (right.end - right.start))
    .some(({ nodes }) => nodes.some((node) => mayMean(program, node, field) && !isWritten(node) && counts(node)));
}

/** Every assignment that may be to the field, its own initializer aside. */
export function writesOf(program: Program, field: FieldSymbol): Usage<VariableUse>[] {
  return usagesOf(program, field, 'write');
}

export function readsOf(program: Program, field: FieldSymbol): Usage<VariableUse>[] {
  return usagesOf(program, field).filter(({ node }) => !node || !isWritten(node));
}

/** The innermost node of one of these kinds that holds the offset. */
export function nodeAt<Kind extends CodeNode['kind']>(
  body: Body,
  offset: number,
  ...kinds: Kind[]
): (CodeNode & { kind: Kind }) | undefined {
  return body.nodes.findLast(
    (node): node is CodeNode & { kind: Kind } => kinds.includes(node.kind as Kind) && contains(node, offset),
  );
}

/** The node and all that is inside it. */
export function nodesIn(root: CodeNode): CodeNode[] {
  return root.body.nodes.filter(({ start, end }) => root.start <= start && end <= root.end);
}

/** The classes after `new` in a body. The index of the file has them even if the body does not parse. */
export function typesCreatedIn(program: Program, body: Body): TypeName[] {
  const { file } = body.owner;
  return file.outline.uses
    .filter(({ kind, offset }) => kind === 'new' && contains(body, offset))
    .map(({ name, offset }) => program.source(file).resolveAt(name, offset));
}
