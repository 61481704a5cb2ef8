import { constructorCall, plainAssignment, statementsIn } from '../../../src/jvm/java/code/statements';
import type { FileEditor } from '../../../src/jvm/java/edit/file-editor';
import {
  appendParameters,
  insertAfterFields,
  insertArguments,
  insertStatements,
} from '../../../src/jvm/java/edit/members';
import { relocate } from '../../../src/jvm/java/edit/relocation';
import { argumentList, parameterList, styleOf } from '../../../src/jvm/java/edit/style';
import type { MethodFacts } from '../../../src/jvm/java/facts';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { spanOf, stringLiteral } from '../../../src/jvm/java/syntax/tokens';
import type { Codebase } from '../../../src/spring/codebase';
import { AUTOWIRED, LAZY, QUALIFIER } from '../../../src/spring/names';
import { accessOf, type Parameter } from '../../../src/spring/points/constructors';
import { DATA, LOMBOK_VALUE, NON_NULL, REQUIRED_ARGS } from '../../../src/spring/points/lombok';
import { isNullable } from '../../../src/spring/points/request';
import { append, unique } from '../../../src/support/collections';
import type { LazyMoves } from './cycles';
import type { Layout } from './layout';
import type { Move } from './moves';
import type { Addition } from './signature';

/** A new parameter as source in `scope`. */
export function parameterText(
  codebase: Codebase,
  editor: FileEditor,
  scope: Declaration,
  addition: Addition,
  lazy: LazyMoves,
): string {
  const { move, name, type, decoration } = addition;
  const isHome = scope === move.member.owner;
  const { qualifier } = decoration ?? {};
  const annotations = decoration
    ? [
        ...(move.point.request.isRequired ? [] : [`@${editor.spell(AUTOWIRED, scope)}(required = false)`]),
        ...(lazy.has(move) ? [`@${editor.spell(LAZY, scope)}`] : []),
        ...decoration.carried.map((annotation) => relocate(codebase.program, annotation, scope)!(editor)),
        ...(qualifier
          ? [`@${editor.spell(QUALIFIER, scope)}(${isHome ? qualifier.source : stringLiteral(qualifier.name)})`]
          : []),
      ]
    : [];
  return [...annotations, isHome ? move.point.variable.type : editor.spellType(type, scope), name].join(' ');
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
  codebase: Codebase,
  editor: FileEditor,
  layout: Layout,
  parent: Layout | undefined,
  lazy: LazyMoves,
): void {
  const { type, constructor, additions } = layout;
  if (layout.isGenerated) {
    if (!constructor.generator) editor.addAnnotation(type.facts, `@${editor.spell(REQUIRED_ARGS, type.headerScope)}`);
    return;
  }
  const nameOf = (move: Move): string => additions.find((addition) => addition.move === move)!.name;
  const parts: Parts = {
    parameters: additions
      .filter(({ twin }) => !twin)
      .map((addition) => parameterText(codebase, editor, type, addition, lazy)),
    superArguments: parent ? newArguments(parent, nameOf) : new Map(),
    assignments: layout.own.flatMap((addition) => assignment(layout, addition)),
    marker: layout.marker && `@${editor.spell(layout.marker, type)}`,
  };
  if (constructor.written) extend(editor, type, constructor.written, parts);
  else create(codebase, editor, layout, parts);
}

interface Parts {
  readonly parameters: readonly string[];
  readonly superArguments: ReadonlyMap<number, readonly string[]>;
  readonly assignments: readonly string[];
  readonly marker?: string;
}

/** Without a bean, an optional member leaves its field with whatever value it has by then. */
function assignment({ type, finalFields }: Layout, { move, name }: Addition): string[] {
  const statement = `this.${move.variable.name.text} = ${name};`;
  if (move.point.request.isRequired || finalFields.has(move.field)) return [statement];
  const { unit, beforeBrace } = styleOf(type);
  return [...(beforeBrace === ' ' ? [`if (${name} != null) {`] : [`if (${name} != null)`, '{']), unit + statement, '}'];
}

function superCall(type: Declaration, { superArguments }: Parts): string[] {
  const style = styleOf(type);
  const items = superArguments.get(0);
  return items ? [`super(${argumentList(items, `${style.indent}${style.unit}super(`, style)});`] : [];
}

/** The assignments go after the call of `super` and the plain assignments that follow it. */
function extend(editor: FileEditor, type: Declaration, constructor: MethodFacts, parts: Parts): void {
  const body = constructor.body!;
  const tokens = type.file.tokensIn(body);
  const statements = statementsIn(tokens);
  const call = constructorCall(tokens, 'super');
  let next = call ? statements.findIndex(({ from }) => from + 1 === call.open) + 1 : 0;
  while (statements[next] && plainAssignment(tokens, statements[next]!)) next++;
  const anchor = tokens[next === 0 ? 0 : statements[next - 1]!.to - 1]!.end;

  if (parts.marker) editor.addAnnotation(constructor, parts.marker);
  appendParameters(editor, type, constructor, parts.parameters);
  const missingCall = call ? [] : superCall(type, parts);
  if (call) {
    const spans = call.arguments.map((argument) => spanOf(tokens, argument));
    insertArguments(editor, styleOf(type), { open: tokens[call.open]!.start, arguments: spans }, parts.superArguments);
  } else if (next > 0) insertStatements(editor, type, body, tokens[0]!.end, missingCall);
  insertStatements(editor, type, body, anchor, [...(next === 0 ? missingCall : []), ...parts.assignments]);
}

/** Writes a first constructor, or writes out the one that Lombok made. */
function create(codebase: Codebase, editor: FileEditor, layout: Layout, parts: Parts): void {
  const { type, constructor, own } = layout;
  const { generator } = constructor;
  if (generator && generator.name !== DATA && generator.name !== LOMBOK_VALUE) editor.removeAnnotation(generator.facts);
  const access = accessOf(type, constructor);
  const keyword =
    !type.isConcrete && !generator && access === 'public'
      ? 'protected'
      : !generator && access === 'private'
        ? ''
        : access;
  const style = styleOf(type);
  const name = `${keyword && `${keyword} `}${type.name}`;
  const parameters = [
    ...constructor.parameters.map((parameter) => generatedParameter(codebase, type, parameter)),
    ...parts.parameters,
  ];
  const kept = constructor.parameters.map(({ variable }) => `this.${variable.name.text} = ${variable.name.text};`);
  insertAfterFields(editor, type, own.at(-1)?.move.field ?? type.facts.fields[0], {
    head: [
      ...constructor.annotations.map(({ text }) => text),
      ...(parts.marker ? [parts.marker] : []),
      name + parameterList(parameters, style.indent + name, style),
    ],
    statements: [...superCall(type, parts), ...kept, ...parts.assignments],
  });
}

/** With the annotations that Lombok would have copied, and no others. */
function generatedParameter(
  codebase: Codebase,
  type: Declaration,
  { variable, annotations, field }: Parameter,
): string {
  const nullness = codebase.program
    .annotations(field!, type)
    .filter((annotation) => annotation.name === NON_NULL || isNullable(annotation));
  return [...unique([...annotations, ...nullness]).map(({ text }) => text), variable.type, variable.name.text].join(
    ' ',
  );
}
