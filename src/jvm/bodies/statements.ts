import type {
  Body,
  CodeNode,
  ConstructorCall,
  Creation,
  LocalVariable,
  MethodSymbol,
  ParameterSymbol,
  Variable,
  VariableSymbol,
  VariableUse,
} from '../symbols/symbols';
import { isOnThis } from './resolve';

/** The expression that a statement consists of. */
export function expressionOf(statement: CodeNode | undefined): CodeNode | undefined {
  return statement?.kind === 'statement' && statement.parts.length === 1 ? statement.parts[0] : undefined;
}

/** The statement around a node, if that runs whenever the body does: no `if`, loop or lambda is between them. */
export function topLevelStatementOf(node: CodeNode): CodeNode | undefined {
  let at = node;
  while (at.parent) at = at.parent;
  return at.kind === 'statement' && node.timing === 'now' ? at : undefined;
}

/** The local variable or parameter that the node merely names. */
export function bareVariable(node: CodeNode | undefined): Variable | undefined {
  return node?.kind === 'variable' && !node.receiver ? node.inScope : undefined;
}

/** Whether the node names a field of this instance, which may be a library base class's. */
export function isOwnField(node: CodeNode): node is VariableUse {
  return node.kind === 'variable' && isOnThis(node) && (node.inScope?.kind ?? 'field') === 'field';
}

/** Reads `this.a = b;` or `a = b;`. */
export function plainAssignment(statement: CodeNode): { field: string; value: CodeNode } | undefined {
  const node = expressionOf(statement);
  if (node?.kind !== 'assignment' || !isOwnField(node.target) || !node.value) return undefined;
  const { value } = node;
  const isPlain =
    value.kind === 'variable'
      ? !value.receiver
      : value.kind === 'this' ||
        (value.kind === 'literal' && (value.value === null || typeof value.value === 'boolean'));
  return isPlain ? { field: node.target.name, value } : undefined;
}

/** The name of the field that each parameter is assigned to by a top-level statement of the method. */
export function storedParameters({ body }: MethodSymbol): Map<ParameterSymbol, string> {
  const stored = new Map<ParameterSymbol, string>();
  for (const assignment of body?.statements.map(plainAssignment) ?? []) {
    const variable = bareVariable(assignment?.value);
    if (variable?.kind === 'parameter') stored.set(variable, assignment!.field);
  }
  return stored;
}

/** The `super(...)` or `this(...)` of a constructor. Since Java 25 it need not come first. */
export function constructorCall(body: Body | undefined, kind: ConstructorCall['kind']): ConstructorCall | undefined {
  return body?.statements.map(expressionOf).find((node): node is ConstructorCall => node?.kind === kind);
}

/** Whether the `return` leaves the body itself, and not a lambda in it. */
function isOwnReturn(node: CodeNode): boolean {
  return node.kind === 'return' && node.timing === 'now';
}

export interface Returned {
  readonly objects: readonly Creation[];
  /** Whether the method can return nothing else. */
  readonly isComplete: boolean;
}

/** The objects that a method makes with `new` and returns, at once or through a local variable. */
export function returnedObjects({ body }: MethodSymbol): Returned {
  const values = (body?.nodes.filter(isOwnReturn) ?? []).flatMap(({ parts: [value] }) => {
    const variable = bareVariable(value);
    return variable?.kind === 'local' ? valuesOf(body!, variable) : [value];
  });
  const objects = [...new Set(values)].filter((value) => value?.kind === 'new');
  return { objects, isComplete: objects.length > 0 && values.every((value) => value?.kind === 'new') };
}

/** Whatever is assigned to a local variable. Undefined stands for a value that no expression gives, as in a loop. */
export function valuesOf({ nodes }: Body, variable: LocalVariable): (CodeNode | undefined)[] {
  const values = nodes.flatMap((node) =>
    node.kind === 'assignment' && bareVariable(node.target) === variable ? [node.value] : [],
  );
  return values.length > 0 ? values : [undefined];
}

/** Whether the body may give a parameter another value. */
export function isReassigned(body: Body | undefined, variable: VariableSymbol): boolean {
  const assigns = (node: CodeNode): boolean => node.kind === 'assignment' && bareVariable(node.target) === variable;
  return !!body && (!body.isKnown || body.nodes.some(assigns));
}
