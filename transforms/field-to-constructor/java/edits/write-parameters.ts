import type { FileEditor } from '../../../../src/jvm/java/edit/file-editor';
import { addParamTags } from '../../../../src/jvm/java/edit/javadoc';
import { type Entry, extendParameters } from '../../../../src/jvm/java/edit/lists';
import { relocate, relocateConstant } from '../../../../src/jvm/java/edit/relocation';
import { sourceOf } from '../../../../src/jvm/java/symbols/source-of';
import { stringLiteral } from '../../../../src/jvm/java/syntax/tokens';
import { hasModifier } from '../../../../src/jvm/symbols/declared';
import type { MethodSymbol, Span, TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { AUTOWIRED, LAZY, QUALIFIER } from '../../../../src/libraries/spring/framework';
import type { LazyMoves } from '../members/cycles';
import type { Addition } from '../parameters/signature';
import type { Layout } from '../plans/layout';

/** Where a parameter is written. */
export interface Signature {
  readonly scope: TypeSymbol;
  readonly isFinal: boolean;
}

export function parameterText(editor: FileEditor, signature: Signature, addition: Addition, lazy: LazyMoves): string {
  const { scope, isFinal } = signature;
  const { move, name, type, decoration } = addition;
  const isHome = scope === move.member.owner;
  const { qualifier } = decoration ?? {};
  const valueOf = ({ name: bean, source }: { name: string; source: string }): string =>
    isHome ? source : (relocateConstant(source, sourceOf(move.member.owner), scope)?.(editor) ?? stringLiteral(bean));
  const annotations = decoration
    ? [
        ...(move.point.request.isRequired ? [] : [`@${editor.spell(AUTOWIRED, scope)}(required = false)`]),
        ...(lazy.has(move) ? [`@${editor.spell(LAZY, scope)}`] : []),
        ...decoration.carried.map((annotation) => relocate(annotation, scope)!(editor)),
        ...(qualifier ? [`@${editor.spell(QUALIFIER, scope)}(${valueOf(qualifier)})`] : []),
      ]
    : [];
  const typeText = isHome ? move.point.variable.typeText : editor.spellType(type, scope);
  return [...annotations, ...(isFinal ? ['final'] : []), typeText, name].join(' ');
}

/** Gives a constructor or a method the new ones of `parameters`, where a number is the position of one that it has. */
export function addParameters(
  editor: FileEditor,
  method: MethodSymbol,
  parameters: Layout['parameters'],
  lazy: LazyMoves,
): void {
  const scope = method.owner;
  const finals = method.parameters.filter((parameter) => hasModifier(parameter, 'final')).length;
  // Where the list does not settle it, the file and the project do.
  const isUsual = !!editor.styleOf(scope).rules.finalParameters;
  const hasObjects = method.parameters.some(({ type }) => type.kind !== 'primitive');
  const isFinal = finals > 0 ? finals === method.parameters.length || isUsual : isUsual && !hasObjects;
  const entries = parameters.map((entry) =>
    typeof entry === 'number' ? method.parameters[entry]! : parameterText(editor, { scope, isFinal }, entry, lazy),
  );
  extendParameters(editor, method, entries);
  addParamTags(
    editor,
    method,
    parameters.flatMap((entry) => (typeof entry === 'number' ? [] : entry.name)),
  );
}

/** The arguments of a call of the class's constructor, given those that the call has. */
export function argumentsOf(
  { parameters }: Layout,
  existing: readonly Span[],
  argumentFor: (parameter: Addition) => string,
): Entry[] {
  return parameters.map((entry) => (typeof entry === 'number' ? existing[entry]! : argumentFor(entry)));
}

/** For a caller that has a parameter of its own for each new argument. */
export function nameIn(additions: readonly Addition[]): (parameter: Addition) => string {
  return ({ move }) => additions.find((addition) => addition.move === move)!.name;
}
