import { cached, flatMap, mapDefined, unique } from '../../support/collections';
import { hasModifier, methodsNamedIn } from '../symbols/declared';
import type { Program } from '../symbols/program';
import type { Body, Call, MethodSymbol, TypeSymbol } from '../symbols/symbols';
import { declarationOf, partsOf } from '../symbols/types';
import { ownersOf, takesArguments } from './resolve';

const methodsByCall = (): Map<Call, readonly MethodSymbol[]> => new Map();
const typesByBody = (): Map<Body, readonly TypeSymbol[]> => new Map();

/** The project's methods with a body that the call may run, whichever subtype its receiver is of. */
export function methodsRunBy(program: Program, call: Call): readonly MethodSymbol[] {
  return cached(program.once(methodsByCall), call, () => findMethods(program, call));
}

function findMethods(program: Program, call: Call): MethodSymbol[] {
  const owners =
    ownersOf(program, call)?.flatMap(({ declaration }) => declaration ?? []) ??
    enumOf(call) ??
    cached(program.once(typesByBody), call.body, () => typesAtHand(call.body));
  const matching = (types: Iterable<TypeSymbol>): MethodSymbol[] =>
    methodsNamedIn(types, call.name).filter((method) => takesArguments(method, call));
  const methods = flatMap(owners, (owner) => {
    const inherited = matching([...program.hierarchy.ancestry(owner)]);
    const isFixed = inherited.length > 0 && inherited.every(cannotBeOverridden);
    return isFixed ? inherited : [...inherited, ...matching([...program.hierarchy.descendants(owner)].slice(1))];
  });
  return unique(methods).filter(({ body }) => body);
}

/** The enum in `Enum.CONSTANT.method()`. */
function enumOf({ receiver }: Call): TypeSymbol[] | undefined {
  const holder = receiver?.kind === 'variable' ? receiver.receiver : undefined;
  const type = holder?.kind === 'type' ? declarationOf(holder.type) : undefined;
  return type?.kind === 'enum' ? [type] : undefined;
}

function cannotBeOverridden(method: MethodSymbol): boolean {
  return ['static', 'private', 'final'].some((modifier) => hasModifier(method, modifier));
}

/** What a value of no known type, such as an element of a collection, may be: a type argument that the code can see. */
function typesAtHand(body: Body): TypeSymbol[] {
  const fields = body.owner.fields.filter(({ name }) => body.mentions(name));
  const declared = [...fields, ...(body.method?.parameters ?? []), ...body.locals].flatMap(({ type }) =>
    type ? partsOf(type).slice(1) : [],
  );
  const named = mapDefined(body.nodes, (node) => (node.kind === 'class-literal' ? node.type : undefined));
  return unique([...declared, ...named].flatMap((type) => declarationOf(type) ?? []));
}
