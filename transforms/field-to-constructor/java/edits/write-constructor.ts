import { constructorCall, plainAssignment } from '../../../../src/jvm/bodies/statements';
import type { FileEditor } from '../../../../src/jvm/java/edit/file-editor';
import {
  appendParameters,
  insertAfterFields,
  insertArguments,
  insertStatements,
} from '../../../../src/jvm/java/edit/members';
import { relocate } from '../../../../src/jvm/java/edit/relocation';
import { argumentList, parameterList, styleOf } from '../../../../src/jvm/java/edit/style';
import { stringLiteral } from '../../../../src/jvm/java/syntax/tokens';
import type { MethodSymbol, TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { AUTOWIRED, LAZY, QUALIFIER } from '../../../../src/libraries/spring/framework';
import { DATA, LOMBOK_VALUE, NON_NULL, REQUIRED_ARGS } from '../../../../src/libraries/third-party/lombok';
import { accessOf, type Parameter } from '../../../../src/spring/points/constructors';
import { isNullable } from '../../../../src/spring/points/request';
import { append, unique } from '../../../../src/support/collections';
import type { LazyMoves } from '../members/cycles';
import type { Move } from '../members/moves';
import type { Addition } from '../parameters/signature';
import type { Layout } from '../plans/layout';

/** A new parameter as source in `scope`. */
export function parameterText(editor: FileEditor, scope: TypeSymbol, addition: Addition, lazy: LazyMoves): string {
  const { move, name, type, decoration } = addition;
  const isHome = scope === move.member.owner;
  const { qualifier } = decoration ?? {};
  const annotations = decoration
    ? [
        ...(move.point.request.isRequired ? [] : [`@${editor.spell(AUTOWIRED, scope)}(required = false)`]),
        ...(lazy.has(move) ? [`@${editor.spell(LAZY, scope)}`] : []),
        ...decoration.carried.map((annotation) => relocate(annotation, scope)!(editor)),
        ...(qualifier
          ? [`@${editor.spell(QUALIFIER, scope)}(${isHome ? qualifier.source : stringLiteral(qualifier.name)})`]
          : []),
      ]
    : [];
  return [...annotations, isHome ? move.point.variable.typeText : editor.spellType(type, scope), name].join(' ');
}

/** The new arguments of a call of the class's constructor, by the position of the existing one that they precede. */
export function newArguments({ parameters }: Layout, argumentFor: (move: Move) => string): Map<number, string[]> {
  const added = new Map<number, string[]>();
  let position = 0;
  for (const entry of parameters) {
    if (typeof entry === 'number') position++;
    else append(added, position, argumentFor(entry.move));
  }
  return added;
}

export function writeConstructor(
  editor: FileEditor,
  layout: Layout,
  parent: Layout | undefined,
  lazy: LazyMoves,
): void {
  const { type, constructor, additions } = layout;
  if (layout.isGenerated) {
    if (!constructor.generator) editor.addAnnotation(type, `@${editor.spell(REQUIRED_ARGS, type, 'header')}`);
    return;
  }
  const nameOf = (move: Move): string => additions.find((addition) => addition.move === move)!.name;
  const parts: Parts = {
    parameters: additions
      .filter(({ sharedWith }) => !sharedWith)
      .map((addition) => parameterText(editor, type, addition, lazy)),
    superArguments: parent ? newArguments(parent, nameOf) : new Map(),
    assignments: layout.own.flatMap((addition) => assignment(layout, addition)),
    marker: layout.marker && `@${editor.spell(layout.marker, type)}`,
  };
  if (constructor.written) extend(editor, type, constructor.written, parts);
  else create(editor, layout, parts);
}

interface Parts {
  readonly parameters: readonly string[];
  readonly superArguments: ReadonlyMap<number, readonly string[]>;
  readonly assignments: readonly string[];
  readonly marker?: string;
}

/** Without a bean, an optional member leaves its field with whatever value it has by then. */
function assignment({ type, finalFields }: Layout, { move, name }: Addition): string[] {
  const statement = `this.${move.field.name} = ${name};`;
  if (move.point.request.isRequired || finalFields.has(move.field)) return [statement];
  const { unit, beforeBrace } = styleOf(type);
  return [...(beforeBrace === ' ' ? [`if (${name} != null) {`] : [`if (${name} != null)`, '{']), unit + statement, '}'];
}

function superCall(type: TypeSymbol, { superArguments }: Parts): string[] {
  const style = styleOf(type);
  const items = superArguments.get(0);
  return items ? [`super(${argumentList(items, `${style.indent}${style.unit}super(`, style)});`] : [];
}

/** The assignments go after the call of `super` and the plain assignments that follow it. */
function extend(editor: FileEditor, type: TypeSymbol, constructor: MethodSymbol, parts: Parts): void {
  const body = constructor.body!;
  const { statements } = body;
  const call = constructorCall(body, 'super-call');
  let next = call ? statements.indexOf(call.parent!) + 1 : 0;
  while (statements[next] && plainAssignment(statements[next]!)) next++;
  const anchor = statements[next - 1]?.end ?? body.start + 1;

  if (parts.marker) editor.addAnnotation(constructor, parts.marker);
  appendParameters(editor, constructor, parts.parameters);
  const missingCall = call ? [] : superCall(type, parts);
  if (call) insertArguments(editor, call, parts.superArguments);
  else if (next > 0) insertStatements(editor, body, body.start + 1, missingCall);
  insertStatements(editor, body, anchor, [...(next === 0 ? missingCall : []), ...parts.assignments]);
}

/** Writes a first constructor, or writes out the one that Lombok made. */
function create(editor: FileEditor, layout: Layout, parts: Parts): void {
  const { type, constructor, own } = layout;
  const { generator } = constructor;
  if (generator && generator.name !== DATA && generator.name !== LOMBOK_VALUE) editor.removeAnnotation(generator);
  const access = accessOf(type, constructor);
  const keyword =
    !type.isConcrete && !generator && access === 'public'
      ? 'protected'
      : !generator && access === 'private'
        ? ''
        : access;
  const style = styleOf(type);
  const name = `${keyword && `${keyword} `}${type.name}`;
  const parameters = [...constructor.parameters.map((parameter) => generatedParameter(parameter)), ...parts.parameters];
  const kept = constructor.parameters.map(({ variable }) => `this.${variable.name} = ${variable.name};`);
  insertAfterFields(editor, type, own.at(-1)?.move.field ?? type.fields[0], {
    head: [
      ...constructor.annotations.map(({ text }) => text),
      ...(parts.marker ? [parts.marker] : []),
      name + parameterList(parameters, style.indent + name, style),
    ],
    statements: [...superCall(type, parts), ...kept, ...parts.assignments],
  });
}

/** With the annotations that Lombok would have copied, and no others. */
function generatedParameter({ variable, annotations, field }: Parameter): string {
  const nullness = field!.annotations.filter((annotation) => annotation.name === NON_NULL || isNullable(annotation));
  return [...unique([...annotations, ...nullness]).map(({ text }) => text), variable.typeText, variable.name].join(' ');
}
