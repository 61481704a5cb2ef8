import { expectedType } from '../../jvm/bodies/expected-type';
import { isOnThis, typeOf } from '../../jvm/bodies/resolve';
import { callsNamed, type Usage } from '../../jvm/bodies/usages';
import { hasModifier, methodsNamedIn, returnsVoid } from '../../jvm/symbols/declared';
import type { Program } from '../../jvm/symbols/program';
import type { Call, CodeFile, CodeNode, MethodSymbol, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, erase, isClass, partsOf } from '../../jvm/symbols/types';
import { STRING } from '../../libraries/standard/jdk';
import { CALLS_CONSTRUCTOR } from '../../libraries/testing/mockito';
import type { Location } from '../../plan/outcome';
import type { Codebase } from '../project/codebase';
import { callsThat } from '../project/library-calls';
import { typesMentionedIn } from '../project/opaque-sources';
import { obstacle, type Obstacle } from '../safety/obstacle';
import { mayLeadToInstance } from './class-values';
import { findAbove } from './relatives';

/** Code that calls a constructor without parameters, and has neither `new X` nor `X.class` in it. */
export function unnamedCreation(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  const spied = codebase.once(spiedClasses).get(type);
  if (spied) return obstacle('mockito', `Mockito calls the constructor of ${type.name} without parameters.`, spied);
  const loaded = codebase.once(loadedClasses).get(type);
  if (loaded) {
    return obstacle('reflection', `Code creates a class that it finds at run time, which may be ${type.name}.`, loaded);
  }
  const copied = findAbove(codebase, type, ownClassEscapes);
  if (copied) {
    return obstacle('reflection', `${type.name} hands its own class to code that may create another.`, copied);
  }
  const main = findAbove(codebase, type, instanceMain);
  const message = `${type.name} has an instance method main, for which the Java launcher creates it.`;
  return main && obstacle('foreign-instantiation', message, main.owner.file.locate(main.offset));
}

function byClass(
  calls: readonly Usage<Call>[],
  typesOf: (call: Usage<Call>) => Iterable<TypeSymbol>,
): Map<TypeSymbol, Location> {
  return new Map(
    calls.flatMap((call) => [...typesOf(call)].map((type) => [type, call.file.locate(call.offset)] as const)),
  );
}

/** `Orders orders = spy()` takes its class from the variable. */
function spiedClasses(codebase: Codebase): Map<TypeSymbol, Location> {
  const { program } = codebase;
  const infersClass = ({ node }: Usage<Call>): boolean =>
    !node ||
    (node.name === 'spy'
      ? node.arguments.length === 0
      : node.arguments.length === 1 && node.arguments[0]!.kind !== 'class-literal');
  const withSettings = callsNamed(program, ['mock'], program.filesMentioning(CALLS_CONSTRUCTOR));
  return byClass([...callsNamed(program, ['spy']), ...withSettings].filter(infersClass), ({ node, file }) => {
    const expected = node && expectedType(program, node);
    if (expected) return [declarationOf(expected) ?? []].flat();
    // As an argument it may be anything that the classes in the file take.
    const mentioned = [...typesMentionedIn(codebase, codebase.files.find((one) => one === file)!.text)];
    const parameters = mentioned
      .flatMap(({ methods, constructors }) => [...methods, ...constructors])
      .flatMap((method) => method.parameters);
    return [
      ...mentioned,
      ...[...parameters, ...mentioned.flatMap(({ fields }) => fields)].flatMap(({ type }) => declarationOf(type) ?? []),
    ];
  });
}

/** The subtypes of whatever is made by reflection in a file that loads classes, scans for them or takes an object's. */
function loadedClasses(codebase: Codebase): Map<TypeSymbol, Location> {
  const { program, hierarchy, libraries } = codebase;
  const finders = libraries.that('findsClasses').methodNames;
  const makers = libraries.that('createsByReflection').methodNames;
  const files = [...new Set(makers.flatMap((name) => program.filesMentioning(name)))].filter((file) =>
    finders.some((name) => file.mentions(name)),
  );
  return byClass(callsThat(codebase, 'createsByReflection', files), ({ node, file }) => {
    const bounds = node ? boundsOf(program, node) : [];
    if (!bounds) return [];
    return (bounds.length > 0 ? bounds : classesPickedIn(codebase, file)).flatMap((bound) => [
      ...hierarchy.descendants(bound),
    ]);
  });
}

/** Where no type says what is made, the annotations and interfaces that the file looks for do. */
function classesPickedIn(codebase: Codebase, file: CodeFile): TypeSymbol[] {
  const source = codebase.program.source(file);
  const literals = file.outline.uses.flatMap(
    ({ kind, name, offset }) => (kind === 'class-literal' && source.resolveAt(name, offset).declaration) || [],
  );
  return literals.flatMap((sought) => {
    if (sought.kind === 'annotation') return codebase.annotatedTypes(sought.fullName).map(({ type }) => type);
    // A class names itself for its logger.
    return sought.isConcrete || sought === source.types[0] ? [] : sought;
  });
}

/** The project's types that a reflective call makes, by its result and its class. Undefined if it names the class. */
function boundsOf(program: Program, call: Call): TypeSymbol[] | undefined {
  const isOnClass = call.name === 'newInstance' && call.receiver && call.receiver.kind !== 'type';
  let source: CodeNode | undefined = isOnClass ? call.receiver : call.arguments[0];
  while (source?.kind === 'call' && source.name.endsWith('Constructor')) source = source.receiver;
  if (source?.kind === 'class-literal') return undefined;
  const isOwnClass = source?.kind === 'call' && source.name === 'getClass';
  const start = source?.kind === 'call' && isOwnClass ? source.receiver : source;
  if (isOwnClass && !start) return [call.body.owner];
  const types = [expectedType(program, call), start && typeOf(program, start)];
  const bounds = types
    .flatMap((type) => (type ? partsOf(type) : []))
    .flatMap((part) => declarationOf(erase(part)) ?? []);
  return bounds.filter(
    (bound) => !bounds.some((other) => other !== bound && program.hierarchy.descendants(bound).has(other)),
  );
}

function ownClassEscapes(codebase: Codebase, owner: TypeSymbol): Location | undefined {
  const escape = callsNamed(codebase.program, ['getClass'], [owner.file]).find(
    ({ body, node }) =>
      body.owner === owner && (!node || (isOnThis(node) && mayLeadToInstance(codebase, owner, node, 'class'))),
  );
  return escape?.file.locate(escape.offset);
}

/** From Java 25 on, `main` need not be static. One with arguments comes before one without. */
function instanceMain(_: Codebase, type: TypeSymbol): MethodSymbol | undefined {
  const mains = methodsNamedIn([type], 'main').filter(
    (method) => !hasModifier(method, 'private') && returnsVoid(method),
  );
  const takesStrings = ({ parameters: [first, second] }: MethodSymbol): boolean =>
    !second && first?.type.kind === 'array' && isClass(first.type.element, STRING);
  const chosen = mains.find(takesStrings) ?? mains.find(({ parameters }) => parameters.length === 0);
  return chosen && !hasModifier(chosen, 'static') ? chosen : undefined;
}
