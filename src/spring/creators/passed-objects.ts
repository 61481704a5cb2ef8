import { typeOf } from '../../jvm/bodies/resolve';
import { bareVariable, valuesOf } from '../../jvm/bodies/statements';
import { callsOf } from '../../jvm/bodies/usages';
import type { Program } from '../../jvm/symbols/program';
import type { CodeNode, MethodSymbol, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, erase } from '../../jvm/symbols/types';

/** The project's classes that an object may be of. */
export interface PassedObjects {
  readonly classes: ReadonlySet<TypeSymbol>;
  /** Whether it may also be something that could not be traced. */
  readonly isOpen: boolean;
}

/** Traces values back through local variables and the callers of methods, until their types say what they are. */
export function objectsIn(program: Program, start: readonly (CodeNode | undefined)[]): PassedObjects {
  const classes = new Set<TypeSymbol>();
  const values = new Set(start);
  let isOpen = false;
  for (const value of values) {
    const type = value && typeOf(program, value);
    const declaration = type && declarationOf(erase(type));
    const sources = value && !declaration ? sourcesOf(program, value) : [];
    for (const heir of declaration ? program.hierarchy.descendants(declaration) : []) classes.add(heir);
    for (const source of sources) values.add(source);
    isOpen ||= !declaration && sources.length === 0;
  }
  return { classes, isOpen };
}

function sourcesOf(program: Program, value: CodeNode): readonly (CodeNode | undefined)[] {
  if (value.kind === 'cast') return value.parts;
  const variable = bareVariable(value);
  const { method } = value.body;
  if (variable?.kind === 'local') return valuesOf(value.body, variable);
  return variable?.kind === 'parameter' && method
    ? argumentsOf(program, method, method.parameters.indexOf(variable))
    : [];
}

/** What the method's callers pass at this position or, for varargs, from it on. */
export function argumentsOf(program: Program, method: MethodSymbol, position: number): (CodeNode | undefined)[] {
  const end = method.parameters[position]?.isVarargs ? undefined : position + 1;
  return callsOf(program, method.owner, method.name).flatMap(({ node }) =>
    node?.kind === 'call' ? node.arguments.slice(position, end) : [undefined],
  );
}
