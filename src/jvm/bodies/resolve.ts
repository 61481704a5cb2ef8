import { cached, unique } from '../../support/collections';
import { fieldNamedIn, methodsNamedIn } from '../symbols/declared';
import type { Program } from '../symbols/program';
import type {
  Answer,
  Call,
  CodeNode,
  Constant,
  JvmType,
  MethodSymbol,
  TypeName,
  TypeSymbol,
  Variable,
} from '../symbols/symbols';
import { erase, hasVariables, nameOfType, printType, substitute } from '../symbols/types';

/** What an expression means: its variable, its static type, its value, the method that it calls. */

/** Undefined for a library's field, and where the receiver's type is not known. */
export function variableOf(program: Program, node: CodeNode | undefined): Variable | undefined {
  if (node?.kind !== 'variable') return undefined;
  if (!node.receiver) return node.inScope;
  const holder = classOf(program, node.receiver)?.declaration;
  return holder && fieldNamedIn(program.hierarchy.ancestry(holder), node.name);
}

const typesOfCalls = (): Map<CodeNode, JvmType | undefined> => new Map();

/** The static type, or undefined if it is not known. */
export function typeOf(program: Program, node: CodeNode): JvmType | undefined {
  // Each link of a chain of calls asks for its receiver's type several times.
  return node.kind === 'call'
    ? cached(program.once(typesOfCalls), node, () => findType(program, node))
    : findType(program, node);
}

function findType(program: Program, node: CodeNode): JvmType | undefined {
  switch (node.kind) {
    case 'variable': {
      const variable = variableOf(program, node);
      if (variable?.kind === 'field') return asMemberOf(program, node.receiver, variable.owner, variable.type);
      if (variable?.kind !== 'local' || variable.type) return variable?.type;
      const { initialValue } = variable;
      return initialValue && initialValue.end <= node.start ? typeOf(program, initialValue) : undefined;
    }
    case 'call': {
      const types = allCalleesOf(program, node).map((one) =>
        asMemberOf(program, node.receiver, one.owner, one.returnType),
      );
      // A method's own type variable is inferred from its arguments.
      const [first] = types;
      return first && first.kind !== 'variable' && unique(types.map((type) => printType(type))).length === 1
        ? first
        : undefined;
    }
    case 'class-literal':
      return { kind: 'class', name: 'java.lang.Class', arguments: [node.type] };
    case 'assignment':
      return typeOf(program, node.target);
    default:
      return 'type' in node ? node.type : undefined;
  }
}

function asMemberOf(program: Program, receiver: CodeNode | undefined, owner: TypeSymbol, type: JvmType): JvmType {
  const seen = receiver && hasVariables(type) ? typeOf(program, receiver) : undefined;
  const view = seen?.kind === 'class' ? program.hierarchy.viewAs(seen, nameOfType(owner)) : undefined;
  return view ? substitute(type, view, owner) : type;
}

function classOf(program: Program, node: CodeNode): TypeName | undefined {
  const type = typeOf(program, node);
  const erased = type && erase(type);
  return erased?.kind === 'class' ? erased : erased && { name: printType(erased) };
}

/** The types in which the call's method is looked up, or undefined if they are not known. */
export function ownersOf(program: Program, { receiver, implicitOwners }: Call): readonly TypeName[] | undefined {
  const owner = receiver && classOf(program, receiver);
  return receiver ? owner && [owner] : implicitOwners;
}

/** The project's methods that the call may name, going by the receiver's static type and the number of arguments. */
export function calleesOf(program: Program, call: Call): MethodSymbol[] {
  const types = (ownersOf(program, call) ?? []).flatMap(({ declaration }) =>
    declaration ? [...program.hierarchy.ancestry(declaration)] : [],
  );
  return methodsNamedIn(types, call.name).filter((method) => takesArguments(method, call));
}

/** The project's methods or, if it has none for the call, those that the jars show. */
function allCalleesOf(program: Program, call: Call): MethodSymbol[] {
  const own = calleesOf(program, call);
  if (own.length > 0) return own;
  const ancestors = (ownersOf(program, call) ?? []).flatMap((owner) => program.hierarchy.libraryAncestors(owner));
  const methods = methodsNamedIn(
    ancestors.flatMap((ancestor) => program.classOf(ancestor) ?? []),
    call.name,
  ).filter((method) => takesArguments(method, call));
  // Those further up are overridden, with a wider return type.
  return methods.filter(({ owner }) => owner === methods[0]!.owner);
}

export function takesArguments({ parameters }: MethodSymbol, call: Call): boolean {
  const { length } = call.arguments;
  if (call.kind === 'method-reference') return true;
  return parameters.at(-1)?.isVarargs ? length >= parameters.length - 1 : length === parameters.length;
}

/** Whether the method that is called belongs to a library class whose full name matches. */
export function callsLibrary(program: Program, call: Call, owner: RegExp): Answer {
  const owners = ownersOf(program, call);
  if (!owners) return 'maybe';
  if (calleesOf(program, call).length > 0) return 'no';
  const types = owners.flatMap((type) => program.hierarchy.libraryAncestors(type));
  if (types.some(({ name }) => owner.test(name))) return 'yes';
  return types.some(({ isGuess }) => isGuess) ? 'maybe' : 'no';
}

/** Whether the call or the use of a field is on the instance that the body belongs to, or on one around it. */
export function isOnThis({ receiver }: { readonly receiver?: CodeNode }): boolean {
  return !receiver || (receiver.kind === 'this' && !receiver.isLocal);
}

/** The value of literals, constants and their sums. */
export function constantOf(program: Program, node: CodeNode | undefined): Constant | undefined {
  if (node?.kind === 'literal') return node.value ?? undefined;
  if (node?.kind === 'operator' && node.operator === '+') {
    const [left, right] = node.parts.map((part) => constantOf(program, part));
    if (left === undefined || right === undefined) return undefined;
    return typeof left === 'number' && typeof right === 'number' ? left + right : `${left}${right}`;
  }
  const variable = variableOf(program, node);
  return variable?.kind === 'field' ? variable.constant : undefined;
}

export function stringOf(program: Program, node: CodeNode | undefined): string | undefined {
  const value = constantOf(program, node);
  return typeof value === 'string' ? value : undefined;
}
