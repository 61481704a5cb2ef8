/** A string in quotes, where a doubled quote stands for one, or a placeholder with its default. */
const NOT_CODE = /'(?:[^']|'')*'|"(?:[^"]|"")*"|\$\{[^{}]*\}/g;
/** A name that is no property, variable, method or class. */
const ROOT_NAME = /(?<![\w$.#]|\bnew\s+|\bT\()[A-Za-z_$][\w$]*(?![\w$]|\s*\()/g;
/** `@'a.b'` and `getBean('a')` name a bean by a string. */
const QUOTED_NAME = /(?<=[@&]|\bget(?:Bean|Object)\(\s*)(['"])(.*?)\1/g;

/** The words in a value's `#{...}` expressions that may be the names of beans. */
export function beanNamesIn(value: string): string[] {
  return expressionsIn(value).flatMap((expression) => [
    ...[...expression.matchAll(QUOTED_NAME)].map((match) => match[2]!),
    ...(expression.replace(NOT_CODE, "''").match(ROOT_NAME) ?? []),
  ]);
}

function expressionsIn(value: string): string[] {
  const expressions: string[] = [];
  for (let start = value.indexOf('#{'); start !== -1;) {
    const end = closingBrace(value, start + 2);
    expressions.push(value.slice(start + 2, end));
    start = value.indexOf('#{', end);
  }
  return expressions;
}

function closingBrace(value: string, from: number): number {
  let depth = 1;
  for (const { 0: token, index } of value.slice(from).matchAll(/'[^']*'|"[^"]*"|[{}]/g)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth === 0) return from + index;
  }
  return value.length;
}
