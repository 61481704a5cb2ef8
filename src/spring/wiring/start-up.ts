import { isOwnMember } from '../../java/code/mentions';
import { bodyOf, type Code, constructionCode, methodsNamedIn, withOwnCalls } from '../../java/code/own-calls';
import { callAt } from '../../java/code/statements';
import type { MethodFacts } from '../../java/facts';
import { named } from '../../java/model/annotation';
import { evaluate } from '../../java/model/constants';
import type { Declaration } from '../../java/model/declaration';
import { type JavaType, rawType } from '../../java/model/types';
import { joinTokens } from '../../java/syntax/tokens';
import { cached } from '../../support/collections';
import type { Codebase } from '../codebase';
import { POST_CONSTRUCT } from '../names';
import { membersOf } from '../points/members';

/** What a bean's own code does while the bean is being created, as far as it can start the creation of others. */
export interface StartUp {
  /** The names of the fields and parameters whose methods it calls. */
  readonly receivers: ReadonlySet<string>;
  /** The names of the methods that it calls. */
  readonly calls: ReadonlySet<string>;
  /** The arguments of `getBean` and its kin. */
  readonly typesLookedUp: readonly JavaType[];
  readonly namesLookedUp: readonly string[];
}

const CALLBACK = /^(?:afterPropertiesSet|set(?:ApplicationContext|BeanFactory|BeanName|Environment))$/;
const LOOKUP = /^getBean(?:s?OfType|Provider)?$|^beans?OfType/;

const startUpCache = (): Map<object, StartUp> => new Map();

/** For the construction and the initialization callbacks that `type` itself declares. */
export function startUpOfClass(codebase: Codebase, type: Declaration): StartUp {
  return cached(codebase.once(startUpCache), type, () => {
    const injected = new Set(membersOf(codebase, type).map(({ node }) => node));
    const isCallback = (method: MethodFacts): boolean =>
      injected.has(method) ||
      CALLBACK.test(method.name.text) ||
      !!named(codebase.program.annotations(method, type), ...POST_CONSTRUCT);
    const callbacks = type.facts.methods.filter(isCallback).flatMap((method) => bodyOf(type, method));
    return summarize(codebase, type, [...constructionCode(type), ...callbacks]);
  });
}

export function startUpOfMethod(codebase: Codebase, owner: Declaration, method: MethodFacts): StartUp {
  return cached(codebase.once(startUpCache), method, () => summarize(codebase, owner, bodyOf(owner, method)));
}

function summarize(codebase: Codebase, type: Declaration, start: readonly Code[]): StartUp {
  const summary = {
    receivers: new Set<string>(),
    calls: new Set<string>(),
    typesLookedUp: [] as JavaType[],
    namesLookedUp: [] as string[],
  };
  const reached = withOwnCalls(start, (name) => methodsNamedIn(codebase.hierarchy.lineage(type), name), false);
  for (const { owner, tokens } of reached) {
    tokens.forEach(({ kind, text }, index) => {
      if (kind !== 'word') return;
      const next = tokens[index + 1]?.text;
      if ((next === '.' || next === '::' || tokens[index - 1]?.text === ':') && isOwnMember(tokens, index)) {
        summary.receivers.add(text);
      }
      if (next !== '(') return;
      summary.calls.add(text);
      for (const argument of LOOKUP.test(text) ? callAt(tokens, index + 1).arguments : []) {
        if (tokens[argument.to - 1]?.text === 'class') {
          summary.typesLookedUp.push(
            rawType(codebase.program.typeName(joinTokens(tokens, argument.from, argument.to - 2), owner)),
          );
        } else {
          const name = evaluate(codebase.program, tokens, argument, owner);
          if (typeof name === 'string') summary.namesLookedUp.push(name);
        }
      }
    });
  }
  return summary;
}
