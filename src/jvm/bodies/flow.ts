import { unique } from '../../support/collections';
import { capitalize } from '../../support/identifiers';
import { hasModifier, instanceFields, methodsNamedIn } from '../symbols/declared';
import type { Program } from '../symbols/program';
import type { Body, Call, CodeNode, FieldSymbol, MethodSymbol, Variable } from '../symbols/symbols';
import { ownType } from '../symbols/types';
import { calleesOf, ownersOf, takesArguments, variableOf } from './resolve';
import { bareVariable } from './statements';
import { callsOf, isWritten, readsOf } from './usages';

/** Where a value ends up. Both parts are undefined where it could not be followed. */
export interface Sink {
  readonly value?: CodeNode;
  /** What takes the value: a library's method, an operator, a call on the value itself, and so on. */
  readonly taker?: CodeNode;
}

const UNKNOWN: Sink = {};

/** Follows a value through local variables, the project's methods and their results, constants and the fields of enums. */
export function sinksOf(program: Program, start: CodeNode): Sink[] {
  const sinks: Sink[] = [];
  const values = new Set<CodeNode | undefined>([start]);
  for (const value of values) {
    const next = value && nextValues(program, value);
    if (next) for (const one of next) values.add(one);
    else {
      sinks.push(value ? { value, taker: value.parent } : UNKNOWN);
      for (const one of value ? inNamesakes(program, value) : []) values.add(one);
    }
  }
  return sinks;
}

/** The expressions that yield the same value next, or undefined if the project's code hands it on no further. */
function nextValues(program: Program, value: CodeNode): (CodeNode | undefined)[] | undefined {
  const { parent, body } = value;
  if (!parent) {
    const field = body.owner.fields.find(({ initializer }) => initializer === body);
    return field && readsOfField(program, field);
  }
  if (parent.kind === 'cast') return [parent];
  if (parent.kind === 'assignment' && parent.value === value && parent.parent?.kind === 'statement') {
    const target = variableOf(program, parent.target);
    return target && (target.kind === 'field' ? readsOfField(program, target) : readsIn(body, target));
  }
  if (parent.kind === 'return') {
    return parent.timing === 'now' && body.method ? resultsOf(program, body.method) : undefined;
  }
  const position = 'arguments' in parent ? parent.arguments.indexOf(value) : -1;
  if (position === -1) return undefined;
  if (parent.kind === 'call') return inCallees(implementationsOf(program, parent), position);
  const type = parent.kind === 'new' ? parent.type.declaration : undefined;
  if (parent.kind !== 'new' || type?.kind !== 'enum') return undefined;
  const constructors = type.constructors.filter(({ parameters }) => parameters.length === parent.arguments.length);
  if (constructors.length > 0) return inCallees(constructors, position);
  // An annotation processor writes the constructor, with a parameter for each field.
  const fields = instanceFields(type).filter(({ initializer }) => !initializer);
  return fields.length === parent.arguments.length ? readsOfField(program, fields[position]!) : undefined;
}

/** The calls of a method, unless a library may call it too. */
function resultsOf(program: Program, { owner, name, annotations }: MethodSymbol): (CodeNode | undefined)[] | undefined {
  const declarations = methodsNamedIn(program.hierarchy.ancestry(owner), name);
  const mayImplementLibrary =
    program.hierarchy.libraryAncestors(ownType(owner)).length > 0 && declarations.every(({ body }) => body);
  const isMarked = annotations.some((one) =>
    one.name === 'java.lang.Override'
      ? declarations.length === 1
      : !one.name.startsWith('java.lang.') && !one.simpleName.endsWith('Ignore'),
  );
  const calls = callsOf(program, owner, name);
  if (
    owner.kind !== 'enum' &&
    (isMarked || calls.length === 0 || (mayImplementLibrary && !hasModifier(declarations[0]!, 'private')))
  ) {
    return undefined;
  }
  return calls.map(({ node }) => (node?.kind === 'call' ? node : undefined));
}

/** Where the receiver's type is not known, the call may also be of any of the project's methods of its name. */
function inNamesakes(program: Program, value: CodeNode): (CodeNode | undefined)[] {
  const call = value.parent;
  if (call?.kind !== 'call' || call.receiver === value || call.name === 'equals' || ownersOf(program, call)) return [];
  const namesakes = methodsNamedIn(program.typesIn(program.filesMentioning(call.name)), call.name);
  return (
    inCallees(
      namesakes.filter((method) => method.body && takesArguments(method, call)),
      call.arguments.indexOf(value),
    ) ?? []
  );
}

/** The project's methods with a body that the call may run. */
function implementationsOf(program: Program, call: Call): MethodSymbol[] {
  const overriders = calleesOf(program, call).flatMap(({ owner }) =>
    methodsNamedIn(program.hierarchy.descendants(owner), call.name),
  );
  return unique(overriders).filter((method) => method.body && takesArguments(method, call));
}

function inCallees(callees: readonly MethodSymbol[], position: number): (CodeNode | undefined)[] | undefined {
  if (callees.length === 0) return undefined;
  return callees.flatMap(({ body, parameters }) => {
    const parameter = parameters[position];
    return parameter && !parameter.isVarargs ? readsIn(body!, parameter) : [undefined];
  });
}

function readsIn(body: Body, variable: Variable): (CodeNode | undefined)[] {
  return body.isKnown ? body.nodes.filter((node) => bareVariable(node) === variable && !isWritten(node)) : [undefined];
}

/** Libraries read the fields of ordinary objects by reflection, so only constants and enums are followed. */
function readsOfField(program: Program, field: FieldSymbol): (CodeNode | undefined)[] | undefined {
  const { owner, name } = field;
  const isConstant =
    hasModifier(field, 'final') &&
    (hasModifier(field, 'static') || (hasModifier(field, 'private') && !!field.initializer));
  // Another file may use a constant in an annotation, where no body reads it.
  if (!hasModifier(field, 'private') && field.constant !== undefined) return undefined;
  if (!isConstant && !(owner.kind === 'enum' && hasModifier(field, 'private'))) return undefined;
  const generated = [`get${capitalize(name)}`, name].filter((getter) => methodsNamedIn([owner], getter).length === 0);
  const mayHaveGetter = owner.kind === 'enum' || owner.annotations.length + field.annotations.length > 0;
  const viaGetters = (mayHaveGetter && !hasModifier(field, 'static') ? generated : []).flatMap((getter) =>
    callsOf(program, owner, getter),
  );
  return [
    ...readsOf(program, field).map(({ node }) => node),
    ...viaGetters.map(({ node }) => (node?.kind === 'call' ? node : undefined)),
  ];
}
