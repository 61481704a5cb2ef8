import { bodiesOf, constructionCode, withOwnCalls } from '../../jvm/bodies/reach';
import { isOnThis, stringOf } from '../../jvm/bodies/resolve';
import { callsIn } from '../../jvm/bodies/usages';
import { named } from '../../jvm/symbols/annotations';
import { methodsNamedIn } from '../../jvm/symbols/declared';
import { simpleName } from '../../jvm/symbols/names';
import type {
  Body,
  Call,
  CodeFile,
  CodeNode,
  JvmType,
  MethodSymbol,
  TypeSymbol,
  VariableUse,
} from '../../jvm/symbols/symbols';
import { erase, partsOf, rawType } from '../../jvm/symbols/types';
import { APPLICATION_LISTENER, CALLBACKS, LOOKUP } from '../../libraries/spring/framework';
import { POST_CONSTRUCT } from '../../libraries/standard/injection';
import { cached } from '../../support/collections';
import { beanMethods } from '../beans/method-beans';
import { markersAmong, membersOf } from '../points/members';
import type { Codebase } from '../project/codebase';

/** What a bean's own code does while the bean is being created, as far as it can start the creation of others. */
export interface StartUp {
  /** Whether it may call a method of the field or parameter of this name. */
  uses(variable: string): boolean;
  calls(method: string): boolean;
  /** What it asks the container for: through `getBean` and its kin, `@Lookup` methods, events and anonymous classes. */
  readonly typesLookedUp: readonly JvmType[];
  readonly namesLookedUp: readonly string[];
  /** Whether it also asks for beans that we cannot name. */
  readonly looksUpAnything: boolean;
}

const askingWords = ({ libraries }: Codebase): string[] => [
  ...libraries.that('looksUpBeans').methodNames,
  ...libraries.that('listsBeans').methodNames,
  'publishEvent',
  simpleName(LOOKUP),
];

/** A look at the index, which spares reading the start-up code of most classes. */
export function mayStartOthers(codebase: Codebase, file: CodeFile): boolean {
  return codebase.once(askingWords).some((word) => file.mentions(word));
}

/** The methods that `@Bean(initMethod)` or XML's `init-method` name, of whichever class. */
function initMethodNames(codebase: Codebase): Set<string | undefined> {
  const { xml, workspace } = codebase.setup;
  return new Set([
    ...codebase.once(beanMethods).flatMap(({ marker }) => marker.strings('initMethod')),
    ...[...xml.files].flatMap((file) => workspace.read(file)?.match(/(?<=init-method\s*=\s*["'])[^"']+/g) ?? []),
  ]);
}

const startUpCache = (): Map<object, StartUp> => new Map();

/** For the construction and the initialization callbacks that `type` itself declares. */
export function startUpOfClass(codebase: Codebase, type: TypeSymbol): StartUp {
  return cached(codebase.once(startUpCache), type, () => {
    const injected = new Set(membersOf(codebase, type).map(({ symbol }) => symbol));
    const isCallback = (method: MethodSymbol): boolean =>
      injected.has(method) ||
      CALLBACKS.includes(method.name) ||
      codebase.once(initMethodNames).has(method.name) ||
      !!named(method.annotations, ...POST_CONSTRUCT);
    const callbacks = bodiesOf(type.methods.filter(isCallback));
    return summarize(codebase, type, [...constructionCode(type), ...callbacks]);
  });
}

export function startUpOfMethod(codebase: Codebase, method: MethodSymbol): StartUp {
  return cached(codebase.once(startUpCache), method, () => summarize(codebase, method.owner, bodiesOf([method])));
}

function summarize(codebase: Codebase, type: TypeSymbol, start: readonly Body[]): StartUp {
  const lineage = [...codebase.hierarchy.lineage(type)];
  const reached = withOwnCalls(start, lineage, false);
  const calls = reached.flatMap(callsIn);
  const called = new Set(calls.map(({ name }) => name));
  const asked = calls.flatMap((call) => askedBy(codebase, call));
  const viaLookupMethods = [...called]
    .flatMap((name) => methodsNamedIn(lineage, name))
    .filter(({ annotations }) => named(annotations, LOOKUP))
    .map(({ returnType }) => returnType);
  const inLocalClasses = reached
    .flatMap(({ locals }) => locals)
    .flatMap(({ annotations, type: wanted }) =>
      wanted && markersAmong(annotations).length > 0 ? partsOf(wanted).map(erase) : [],
    );
  // The wider guesses are made only for code that is sure to run.
  const immediate = withOwnCalls(start, lineage, true)
    .flatMap(callsIn)
    .filter(({ timing }) => timing === 'now');
  const unread = reached.filter(({ isKnown }) => !isKnown);
  const receivers = new Set(reached.flatMap(({ nodes }) => nodes.filter(isUsedAtOnce).map(({ name }) => name)));
  return {
    uses: (name) => receivers.has(name) || unread.some((body) => body.mentions(name)),
    calls: (name) => called.has(name) || unread.some((body) => body.mentions(name)),
    typesLookedUp: [
      ...viaLookupMethods,
      ...inLocalClasses,
      ...asked.filter((one) => typeof one === 'object'),
      ...immediate.flatMap((call) => listenersOf(codebase, call)),
    ],
    namesLookedUp: asked.filter((one) => typeof one === 'string'),
    looksUpAnything:
      immediate.some((call) => askedBy(codebase, call)[0] === true) ||
      unread.some((body) => codebase.once(askingWords).some((word) => body.mentions(word))),
  };
}

/** Whether code calls a method of the variable's value, or loops over it. */
function isUsedAtOnce(node: CodeNode): node is VariableUse {
  const { parent } = node;
  if (node.kind !== 'variable' || !isOnThis(node) || !parent) return false;
  return 'receiver' in parent ? parent.receiver === node : parent.kind === 'control' && parent.keyword === 'for';
}

/** Publishing an event creates the listeners that take it. */
function listenersOf({ hierarchy }: Codebase, { name, arguments: [argument] }: Call): JvmType[] {
  if (name !== 'publishEvent') return [];
  const event = argument?.kind === 'new' ? argument.type : undefined;
  const isOwnEvent = !!event?.declaration && hierarchy.libraryAncestorNames(event).includes('ApplicationEvent');
  const takes: JvmType[] = isOwnEvent ? [{ kind: 'wildcard', bound: rawType(event), isLowerBound: true }] : [];
  return [{ ...rawType({ name: APPLICATION_LISTENER }), arguments: takes }];
}

/**
 * The types and names that a call asks the container for. `true` stands for any bean.
 * A project's own `getBean` counts too: it is nearly always a wrapper, and a needless edge is safe.
 */
function askedBy({ program, libraries }: Codebase, call: Call): (JvmType | string | true)[] {
  if (libraries.that('listsBeans').methodNames.includes(call.name)) return [true];
  if (!libraries.that('looksUpBeans').methodNames.includes(call.name)) return [];
  const asked = call.arguments.flatMap((argument): JvmType | string | never[] =>
    argument.kind === 'class-literal' ? argument.type : (stringOf(program, argument) ?? []),
  );
  return asked.length === 0 && call.arguments.length > 0 ? [true] : asked;
}
