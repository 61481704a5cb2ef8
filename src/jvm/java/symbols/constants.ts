import { fieldNamedIn } from '../../symbols/declared';
import { qualifierOf, simpleName } from '../../symbols/names';
import type { Constant, FieldSymbol } from '../../symbols/symbols';
import { afterName, joinTokens, type Range, stringValue, type Token } from '../syntax/tokens';
import { fieldInScope, resolveName, type Scope } from './scope';

/** The value of a constant expression made of literals, constants, `+` and parentheses. */
export function evaluate(tokens: readonly Token[], { from, to }: Range, scope: Scope): Constant | undefined {
  let sum: Constant | undefined;
  for (let index = from; index < to; index++) {
    const isNegative = tokens[index]!.text === '-';
    if (isNegative) index++;
    const token = tokens[index];
    if (!token) return undefined;
    const end = token.kind === 'word' ? afterName(tokens, index) : token.partner + 1;
    let term: Constant | undefined;
    if (token.text === '(') term = evaluate(tokens, { from: index + 1, to: token.partner }, scope);
    else if (token.kind === 'word') term = constantNamed(joinTokens(tokens, index, end), scope);
    else term = literalValue(token);
    if (term === undefined || (end < to && tokens[end]!.text !== '+')) return undefined;
    if (isNegative) term = -term;
    sum = sum === undefined ? term : typeof sum === 'number' && typeof term === 'number' ? sum + term : `${sum}${term}`;
    index = end;
  }
  return sum;
}

export function literalValue({ kind, text }: Pick<Token, 'kind' | 'text'>): Constant | undefined {
  if (kind === 'number') return /^(?:0|[1-9][\d_]*)[lL]?$/.test(text) ? Number(text.replace(/\D/g, '')) : undefined;
  return (kind === 'string' && !text.startsWith('"""')) || kind === 'character' ? stringValue(text) : undefined;
}

function constantNamed(name: string, scope: Scope): Constant | undefined {
  if (name === 'true' || name === 'false') return name === 'true';
  return fieldNamed(name, scope)?.constant;
}

/** The field that a simple or a qualified name means. */
export function fieldNamed(name: string, scope: Scope): FieldSymbol | undefined {
  if (!name.includes('.')) return fieldInScope(scope, name);
  const holder = resolveName(qualifierOf(name), scope).declaration;
  return holder && fieldNamedIn(scope.program.hierarchy.ancestry(holder), simpleName(name));
}
