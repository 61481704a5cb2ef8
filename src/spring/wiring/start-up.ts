import { bodiesOf, withOwnCalls } from '../../jvm/bodies/reach';
import { isOnThis } from '../../jvm/bodies/resolve';
import { callsIn } from '../../jvm/bodies/usages';
import { named } from '../../jvm/symbols/annotations';
import { methodsNamedIn } from '../../jvm/symbols/declared';
import type { Body, Call, CodeFile, MethodSymbol, TypeSymbol } from '../../jvm/symbols/symbols';
import { erase, partsOf } from '../../jvm/symbols/types';
import { LOOKUP } from '../../libraries/spring/framework';
import { PUBLISH_EVENT } from '../../libraries/spring/life-cycle';
import { cached, flatMap, mapDefined, NONE } from '../../support/collections';
import { markersAmong } from '../points/members';
import type { Codebase } from '../project/codebase';
import { callbacksOf, constructionOf } from './callbacks';
import { ANY_BEAN, type Asked, askedBy, askingWords, isLookup } from './lookups-in-code';
import { isUsedAtOnce } from './start-up-reach';

/** What a bean's own code does while the bean is being created, as far as it can start the creation of others. */
export interface StartUp {
  /** Whether it may call a method of the field or parameter of this name. */
  uses(variable: string): boolean;
  /** Those that are listed under the name of a method that it may call. */
  calledAmong<Value>(byName: ReadonlyMap<string, readonly Value[]>): Value[];
  /** What it asks the container for: through `getBean` and its kin, `@Lookup` methods, events and anonymous classes. */
  readonly asked: readonly Asked[];
}

/** A look at the index, which spares reading the start-up code of most classes. */
export function mayStartOthers(codebase: Codebase, file: CodeFile): boolean {
  return codebase.once(askingFiles).has(file);
}

function askingFiles(codebase: Codebase): ReadonlySet<CodeFile> {
  return new Set(askingWords(codebase).flatMap((word) => codebase.program.filesMentioning(word)));
}

const startUpCache = (): Map<object, StartUp> => new Map();

/** For the construction and the initialization callbacks that `type` itself declares. */
export function startUpOfClass(codebase: Codebase, type: TypeSymbol): StartUp {
  return cached(codebase.once(startUpCache), type, () =>
    summarize(codebase, type, [...constructionOf(type), ...callbacksOf(codebase, type)]),
  );
}

export function startUpOfMethod(codebase: Codebase, method: MethodSymbol): StartUp {
  return cached(codebase.once(startUpCache), method, () => summarize(codebase, method.owner, bodiesOf([method])));
}

function summarize(codebase: Codebase, type: TypeSymbol, start: readonly Body[]): StartUp {
  const lineage = [...codebase.hierarchy.lineage(type)];
  const reached = withOwnCalls(start, lineage, false);
  const calls = flatMap(reached, callsIn);
  const called = new Set(calls.map(({ name }) => name));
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
  const immediate = new Set(withOwnCalls(start, lineage, true));
  const askedAt = (call: Call): Asked[] => {
    const asked = askedBy(codebase, call);
    if (call.timing === 'now' && immediate.has(call.body)) return asked;
    return call.name === PUBLISH_EVENT ? [] : asked.filter((one) => one !== ANY_BEAN);
  };
  const unread = reached.filter(({ isKnown }) => !isKnown);
  const asksUnread = unread.some((body) => codebase.once(askingWords).some((word) => body.mentions(word)));
  const receivers = new Set(
    mapDefined(
      flatMap(reached, ({ nodes }) => nodes),
      (node) => (node.kind === 'variable' && isOnThis(node) && isUsedAtOnce(node) ? node.name : undefined),
    ),
  );
  return {
    uses: (name) => receivers.has(name) || unread.some((body) => body.mentions(name)),
    calledAmong: (byName) => {
      const isCalled = (name: string): boolean => called.has(name) || unread.some((body) => body.mentions(name));
      return flatMap(
        unread.length > 0 ? [...byName.keys()].filter(isCalled) : called,
        (name) => byName.get(name) ?? NONE,
      );
    },
    asked: [
      ...viaLookupMethods,
      ...inLocalClasses,
      ...calls.filter((call) => isLookup(codebase, call)).flatMap(askedAt),
      ...(asksUnread ? [ANY_BEAN] : []),
    ],
  };
}
