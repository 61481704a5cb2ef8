import { loadJscodeshift, loadRecast } from '../syntax/lazy-libraries';

interface DecoratorFragment {
  readonly callee: string;
  /** Written without parentheses. */
  readonly isBare: boolean;
  readonly argument?: { readonly name: string } | { readonly code: string };
  /** The argument goes into `{ name: ... }`. */
  readonly asOption: boolean;
  readonly singleQuotes: boolean;
}

/** Prints one new decorator. Existing code is never reprinted: recast would change lines that no codemod touched. */
export function printDecorator({ callee, isBare, argument, asOption, singleQuotes }: DecoratorFragment): string {
  const j = loadJscodeshift();
  const recast = loadRecast();
  const value = argument && ('name' in argument ? j.stringLiteral(argument.name) : j.identifier(argument.code));
  const passed = value && asOption ? j.objectExpression([j.objectProperty(j.identifier('name'), value)]) : value;
  const expression = isBare ? j.identifier(callee) : j.callExpression(j.identifier(callee), passed ? [passed] : []);
  const { code } = recast.print(j.decorator(expression), { quote: singleQuotes ? 'single' : 'double' });
  return code.replace(/\r?\n\s*/g, ' ');
}
