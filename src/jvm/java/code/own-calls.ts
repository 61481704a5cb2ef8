import type { MethodFacts, Span } from '../facts';
import type { Declaration } from '../model/declaration';
import type { Token } from '../syntax/tokens';
import { isOwnMember, type Timing, timings } from './mentions';

/** A stretch of a class's code. */
export interface Code {
  readonly owner: Declaration;
  readonly tokens: readonly Token[];
  readonly timing: readonly Timing[];
  /** Undefined for an initializer. */
  readonly method?: MethodFacts;
}

export function codeOf(owner: Declaration, span: Span, method?: MethodFacts): Code {
  const tokens = owner.file.tokensIn(span);
  return { owner, tokens, timing: timings(tokens), method };
}

export function bodyOf(owner: Declaration, method: MethodFacts): Code[] {
  return method.body ? [codeOf(owner, method.body, method)] : [];
}

/** Field initializers, initializer blocks and constructors: what runs before any field is injected. */
export function constructionCode(type: Declaration): Code[] {
  const { fields, initializers, constructors } = type.facts;
  const values = fields
    .filter((field) => !field.modifiers.some(({ text }) => text === 'static'))
    .flatMap((field) => field.variables.flatMap(({ initializer }) => initializer ?? []));
  return [
    ...[...values, ...initializers].map((span) => codeOf(type, span)),
    ...constructors.flatMap((constructor) => bodyOf(type, constructor)),
  ];
}

export interface OwnedMethod {
  readonly owner: Declaration;
  readonly method: MethodFacts;
}

/**
 * `start` and every method that it calls on `this`, directly or not. `methodsNamed` gives the methods that
 * a call may reach. With `immediateOnly`, calls inside lambdas and anonymous classes do not count.
 */
export function withOwnCalls(
  start: readonly Code[],
  methodsNamed: (name: string) => readonly OwnedMethod[],
  immediateOnly: boolean,
): Code[] {
  const reached = [...start];
  const called = new Set<string>();
  for (const { tokens, timing } of reached) {
    tokens.forEach(({ kind, text }, index) => {
      if (kind !== 'word' || called.has(text) || (immediateOnly && timing[index] !== 'now')) return;
      const isCall = tokens[index + 1]?.text === '(' || (!immediateOnly && tokens[index - 1]?.text === '::');
      if (!isCall || !isOwnMember(tokens, index) || tokens[index - 1]?.text === 'new') return;
      called.add(text);
      for (const { owner, method } of methodsNamed(text)) reached.push(...bodyOf(owner, method));
    });
  }
  return reached;
}

export function methodsNamedIn(types: Iterable<Declaration>, name: string): OwnedMethod[] {
  return [...types].flatMap((owner) =>
    owner.facts.methods.filter((method) => method.name.text === name).map((method) => ({ owner, method })),
  );
}
