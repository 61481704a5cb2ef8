import { isOwnMember } from '../../jvm/java/code/mentions';
import {
  bodyOf,
  type Code,
  constructionCode,
  methodsNamedIn,
  type OwnedMethod,
  withOwnCalls,
} from '../../jvm/java/code/own-calls';
import { callAt, creationAt } from '../../jvm/java/code/statements';
import type { MethodFacts } from '../../jvm/java/facts';
import type { JavaFile } from '../../jvm/java/java-file';
import { named } from '../../jvm/java/model/annotation';
import { evaluate } from '../../jvm/java/model/constants';
import type { Declaration } from '../../jvm/java/model/declaration';
import { type JavaType, rawType } from '../../jvm/java/model/types';
import { joinTokens, type Token } from '../../jvm/java/syntax/tokens';
import { cached } from '../../support/collections';
import { beanMethods } from '../beans/method-beans';
import type { Codebase } from '../codebase';
import { APPLICATION_LISTENER, POST_CONSTRUCT } from '../names';
import { membersOf } from '../points/members';

/** What a bean's own code does while the bean is being created, as far as it can start the creation of others. */
export interface StartUp {
  /** The names of the fields and parameters whose methods it calls. */
  readonly receivers: ReadonlySet<string>;
  /** The names of the methods that it calls. */
  readonly calls: ReadonlySet<string>;
  /** What it asks the container for: through `getBean` and its kin, `@Lookup` methods, events and anonymous classes. */
  readonly typesLookedUp: readonly JavaType[];
  readonly namesLookedUp: readonly string[];
  /** Whether it also asks for beans that we cannot name. */
  readonly looksUpAnything: boolean;
}

const CALLBACK = /^(?:afterPropertiesSet|set(?:ApplicationContext|BeanFactory|BeanName|Environment))$/;
const LOOKUP = /^getBean(?:s?OfType|Provider|NamesForType)?$|^beans?(?:Of|NamesFor)Type/;
const LISTING = /^getBean(?:sWithAnnotation|NamesForAnnotation|DefinitionNames)$/;
const INJECTS = /^(?:Autowired|Inject|Resource)$/;

const mayStartByFile = new WeakMap<JavaFile, boolean>();

/** A test of the text, which spares reading the start-up code of most classes. */
export function mayStartOthers(file: JavaFile): boolean {
  return cached(mayStartByFile, file, () =>
    ['getBean', 'OfType', 'ForType', 'publishEvent', 'Lookup'].some((word) => file.text.includes(word)),
  );
}

/** The methods that `@Bean(initMethod)` or XML's `init-method` name, of whichever class. */
function initMethodNames(codebase: Codebase): Set<string | undefined> {
  const { xml, workspace } = codebase.surroundings;
  return new Set([
    ...codebase.once(beanMethods).flatMap(({ marker }) => marker.strings('initMethod')),
    ...[...xml.files].flatMap((file) => workspace.read(file)?.match(/(?<=init-method\s*=\s*["'])[^"']+/g) ?? []),
  ]);
}

const startUpCache = (): Map<object, StartUp> => new Map();

/** For the construction and the initialization callbacks that `type` itself declares. */
export function startUpOfClass(codebase: Codebase, type: Declaration): StartUp {
  return cached(codebase.once(startUpCache), type, () => {
    const injected = new Set(membersOf(codebase, type).map(({ node }) => node));
    const isCallback = (method: MethodFacts): boolean =>
      injected.has(method) ||
      CALLBACK.test(method.name.text) ||
      codebase.once(initMethodNames).has(method.name.text) ||
      !!named(codebase.program.annotations(method, type), ...POST_CONSTRUCT);
    const callbacks = type.facts.methods.filter(isCallback).flatMap((method) => bodyOf(type, method));
    return summarize(codebase, type, [...constructionCode(type), ...callbacks]);
  });
}

export function startUpOfMethod(codebase: Codebase, owner: Declaration, method: MethodFacts): StartUp {
  return cached(codebase.once(startUpCache), method, () => summarize(codebase, owner, bodyOf(owner, method)));
}

function summarize(codebase: Codebase, type: Declaration, start: readonly Code[]): StartUp {
  const methodsNamed = (name: string): OwnedMethod[] => methodsNamedIn(codebase.hierarchy.lineage(type), name);
  const reached = withOwnCalls(start, methodsNamed, false);
  const words = (isWanted: (tokens: readonly Token[], index: number) => boolean): Set<string> =>
    new Set(
      reached.flatMap(({ tokens }) =>
        tokens.filter(({ kind }, index) => kind === 'word' && isWanted(tokens, index)).map(({ text }) => text),
      ),
    );
  const calls = words((tokens, index) => tokens[index + 1]?.text === '(');
  const receivers = words((tokens, index) => {
    const isUsed =
      tokens[index + 1]?.text === '.' || tokens[index + 1]?.text === '::' || tokens[index - 1]?.text === ':';
    return isUsed && isOwnMember(tokens, index);
  });
  const viaLookupMethods = [...calls]
    .flatMap(methodsNamed)
    .filter(({ method }) => method.annotations.some(({ name }) => name.endsWith('Lookup')))
    .map(({ owner, method }) => codebase.program.type(method.returnType ?? 'void', owner));
  const asked = reached.flatMap((code) => code.tokens.flatMap((_, index) => askedAt(codebase, code, index)));
  // The wider guesses are made only for code that is sure to run.
  const immediate = withOwnCalls(start, methodsNamed, true);
  return {
    receivers,
    calls,
    typesLookedUp: [
      ...viaLookupMethods,
      ...asked.filter((one) => typeof one === 'object'),
      ...immediate.flatMap((code) => listenersOf(codebase, code)),
    ],
    namesLookedUp: asked.filter((one) => typeof one === 'string'),
    looksUpAnything:
      asked.includes(true) &&
      immediate.some((code) => code.tokens.some((_, index) => askedAt(codebase, code, index)[0] === true)),
  };
}

/** Publishing an event creates the listeners that take it. */
function listenersOf({ program }: Codebase, { owner, tokens, timing }: Code): JavaType[] {
  return tokens.flatMap(({ text }, index): JavaType[] => {
    if (text !== 'publishEvent' || timing[index] !== 'now') return [];
    const name = creationAt(tokens, index + 2)?.name;
    const event = name ? program.typeName(name, owner) : undefined;
    const isOwnEvent =
      !!event?.declaration && program.hierarchy.libraryAncestorNames(event).includes('ApplicationEvent');
    const takes: JavaType[] = isOwnEvent ? [{ kind: 'wildcard', bound: rawType(event), isLowerBound: true }] : [];
    return [{ ...rawType({ name: APPLICATION_LISTENER }), arguments: takes }];
  });
}

/** The types and names that the code at `index` asks the container for. `true` stands for any bean. */
function askedAt({ program }: Codebase, { owner, tokens, timing }: Code, index: number): (JavaType | string | true)[] {
  const { text } = tokens[index]!;
  if (tokens[index - 1]?.text === '@' && INJECTS.test(text)) {
    const end = tokens.findIndex((token, at) => at > index && (token.text === ';' || token.text === '{'));
    const names = tokens.slice(index + 1, end).filter((token) => /^[A-Z]/.test(token.text));
    return names.map((name) => rawType(program.typeName(name.text, owner)));
  }
  if (tokens[index + 1]?.text !== '(' || !(LOOKUP.test(text) || LISTING.test(text))) return [];
  const asked = (LISTING.test(text) ? [] : callAt(tokens, index + 1).arguments).flatMap(
    (argument): (JavaType | string)[] => {
      const { from, to } = argument;
      if (tokens[to - 1]?.text === 'class') return [rawType(program.typeName(joinTokens(tokens, from, to - 2), owner))];
      const name = evaluate(program, tokens, argument, owner);
      return typeof name === 'string' ? [name] : [];
    },
  );
  const isOpen = LISTING.test(text) || (asked.length === 0 && tokens[index + 2]?.text !== ')');
  return isOpen && timing[index] === 'now' ? [true] : asked;
}
