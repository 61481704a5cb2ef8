import type { Annotation, FieldSymbol, MethodSymbol, TypeSymbol } from '../../symbols/symbols';
import { SourceAnnotation } from './source-annotation';
import { SourceField, SourceMethod } from './source-members';
import { SourceType } from './source-type';

const KINDS = [SourceType, SourceField, SourceMethod, SourceAnnotation];

/** The Java syntax behind a symbol, for edits. Only what the project's Java files declare is ever edited. */
export function sourceOf(symbol: TypeSymbol): SourceType;
export function sourceOf(symbol: FieldSymbol): SourceField;
export function sourceOf(symbol: MethodSymbol): SourceMethod;
export function sourceOf(symbol: TypeSymbol | MethodSymbol): SourceType | SourceMethod;
export function sourceOf(symbol: Annotation): SourceAnnotation;
export function sourceOf(symbol: { readonly name: string }): unknown {
  for (const kind of KINDS) if (symbol instanceof kind) return symbol;
  throw new Error(`${symbol.name} is not declared in Java source`);
}
