import { hasModifier, qualifierOf, simpleName, type Span } from '../facts';
import { afterName, joinTokens, type Range, stringValue, type Token } from '../syntax/tokens';
import type { Declaration, Scope } from './declaration';
import type { Program } from './program';

export type Constant = string | number | boolean;

/** Constants refer to each other only a few deep, unless they are circular. */
const MAX_REFERENCES = 50;

/** The value of a constant expression made of literals, constants, `+` and parentheses. */
export function evaluate(
  program: Program,
  tokens: readonly Token[],
  { from, to }: Range,
  scope: Scope,
  depth = 0,
): Constant | undefined {
  let sum: Constant | undefined;
  for (let index = from; index < to; index++) {
    const isNegative = tokens[index]!.text === '-';
    if (isNegative) index++;
    const token = tokens[index];
    if (!token) return undefined;
    const end = token.kind === 'word' ? afterName(tokens, index) : token.partner + 1;
    let term: Constant | undefined;
    if (token.text === '(') term = evaluate(program, tokens, { from: index + 1, to: token.partner }, scope, depth);
    else if (token.kind === 'word') term = constantNamed(program, joinTokens(tokens, index, end), scope, depth);
    else term = literal(token);
    if (term === undefined || (end < to && tokens[end]!.text !== '+')) return undefined;
    if (isNegative) term = -term;
    sum = sum === undefined ? term : typeof sum === 'number' && typeof term === 'number' ? sum + term : `${sum}${term}`;
    index = end;
  }
  return sum;
}

function literal({ kind, text }: Token): Constant | undefined {
  if (kind === 'number') return /^(?:0|[1-9][\d_]*)[lL]?$/.test(text) ? Number(text.replace(/\D/g, '')) : undefined;
  return (kind === 'string' && !text.startsWith('"""')) || kind === 'character' ? stringValue(text) : undefined;
}

function constantNamed(program: Program, name: string, scope: Scope, depth: number): Constant | undefined {
  if (name === 'true' || name === 'false') return name === 'true';
  const found = depth < MAX_REFERENCES ? findConstant(program, name, scope) : undefined;
  if (!found?.initializer) return undefined;
  const tokens = found.owner.file.tokensIn(found.initializer);
  return evaluate(program, tokens, { from: 0, to: tokens.length }, found.owner, depth + 1);
}

/** The field that a name in an expression means, if the project declares it. */
function findConstant(
  program: Program,
  name: string,
  scope: Scope,
): { owner: Declaration; initializer?: Span } | undefined {
  const member = simpleName(name);
  for (const holder of possibleHolders(program, name, scope)) {
    for (const owner of holder ? program.hierarchy.ancestry(holder) : []) {
      for (const field of owner.facts.fields) {
        const variable = field.variables.find((candidate) => candidate.name.text === member);
        const isConstant = owner.facts.kind !== 'class' || hasModifier(field, 'final');
        if (variable) return { owner, initializer: isConstant ? variable.initializer : undefined };
      }
    }
  }
  return undefined;
}

function* possibleHolders(program: Program, name: string, scope: Scope): Generator<Declaration | undefined> {
  if (name.includes('.')) {
    yield program.typeName(qualifierOf(name), scope).declaration;
    return;
  }
  for (let type = scope.type; type; type = type.outer) yield type;
  const imports = scope.file.outline.imports.filter((entry) => entry.isStatic);
  const single = imports.filter((entry) => !entry.isWildcard && simpleName(entry.name) === name);
  const holders = single.length > 0 ? single.map((entry) => qualifierOf(entry.name)) : imports.map(({ name }) => name);
  for (const holder of holders) yield program.index.find(holder, scope.file.path);
}
