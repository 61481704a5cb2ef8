import { keepsDefault } from '../members/moves';
import { constructorCall, plainAssignment } from '../../../../src/jvm/bodies/statements';
import type { FileEditor } from '../../../../src/jvm/java/edit/file-editor';
import { requiredJavadoc } from '../../../../src/jvm/java/edit/javadoc';
import { extendArguments } from '../../../../src/jvm/java/edit/lists';
import { insertAfterFields, insertStatements } from '../../../../src/jvm/java/edit/members';
import { callText, folded, listText } from '../../../../src/jvm/java/edit/wrapping';
import type { MethodSymbol } from '../../../../src/jvm/symbols/symbols';
import { DATA, LOMBOK_VALUE, NON_NULL, REQUIRED_ARGS } from '../../../../src/libraries/third-party/lombok';
import { accessOf, type Parameter } from '../../../../src/spring/points/constructors';
import { isNullable } from '../../../../src/spring/points/request';
import { unique } from '../../../../src/support/collections';
import type { LazyMoves } from '../members/cycles';
import type { Addition } from '../parameters/signature';
import type { Layout } from '../plans/layout';
import { addParameters, argumentsOf, nameIn, parameterText } from './write-parameters';

export function writeConstructor(
  editor: FileEditor,
  layout: Layout,
  parent: Layout | undefined,
  lazy: LazyMoves,
): void {
  const { type, constructor } = layout;
  if (layout.isGenerated) {
    if (!constructor.generator) editor.addAnnotation(type, `@${editor.spell(REQUIRED_ARGS, type, 'header')}`);
    return;
  }
  const parts: Parts = {
    layout,
    parent,
    lazy,
    assignments: layout.own.flatMap((addition) => assignment(editor, layout, addition)),
    marker: layout.marker && `@${editor.spell(layout.marker, type)}`,
  };
  if (constructor.written) extend(editor, constructor.written, parts);
  else create(editor, parts);
}

interface Parts {
  readonly layout: Layout;
  /** That of the superclass, if its constructor changes too. */
  readonly parent?: Layout;
  readonly lazy: LazyMoves;
  readonly assignments: readonly string[];
  readonly marker?: string;
}

/** Without a bean, an optional member leaves its field with whatever value it has by then. */
function assignment(editor: FileEditor, { type, finalFields }: Layout, { move, name }: Addition): string[] {
  const style = editor.styleOf(type);
  const { indent, unit, beforeBrace, rules } = style;
  const statement = (margin: string): string =>
    `${folded(`this.${move.field.name} = ${name}`, { head: indent + unit + margin, tail: ';' }, style, '=')};`;
  if ((move.point.request.isRequired && !keepsDefault(move)) || finalFields.has(move.field)) return [statement('')];
  const comparison = `${name} != null`;
  const isBanned = rules.forbidden?.some((pattern) => pattern.test(`if (${comparison}) {`));
  const test = `if (${isBanned ? `${editor.spell('java.util.Objects', type)}.nonNull(${name})` : comparison})`;
  return [...(beforeBrace === ' ' ? [`${test} {`] : [test, '{']), unit + statement(unit), '}'];
}

function superCall(editor: FileEditor, { layout, parent }: Parts): string[] {
  const style = editor.styleOf(layout.type);
  const items = parent?.parameters.filter((entry) => typeof entry !== 'number').map(nameIn(layout.additions)) ?? [];
  return items.length > 0 ? [callText(style.indent + style.unit, { head: 'super(', tail: ');' }, items, style)] : [];
}

/** The assignments go after the call of `super` and the plain assignments that follow it. */
function extend(editor: FileEditor, constructor: MethodSymbol, parts: Parts): void {
  const { layout, parent } = parts;
  const body = constructor.body!;
  const { statements } = body;
  const call = constructorCall(body, 'super-call');
  let next = call ? statements.indexOf(call.parent!) + 1 : 0;
  while (statements[next] && plainAssignment(statements[next]!)) next++;
  const anchor = statements[next - 1]?.end ?? body.start + 1;

  if (parts.marker) editor.addAnnotation(constructor, parts.marker);
  addParameters(editor, constructor, layout.parameters, parts.lazy);
  const missingCall = call ? [] : superCall(editor, parts);
  if (call && parent) extendArguments(editor, call, argumentsOf(parent, call.arguments, nameIn(layout.additions)));
  if (next > 0) insertStatements(editor, body, body.start + 1, missingCall);
  insertStatements(editor, body, anchor, [...(next === 0 ? missingCall : []), ...parts.assignments]);
}

/** Writes a first constructor, or writes out the one that Lombok made. */
function create(editor: FileEditor, parts: Parts): void {
  const { layout, lazy } = parts;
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
  const style = editor.styleOf(type);
  const isFinal = !!style.rules.finalParameters;
  const parameters = layout.parameters.map((entry) =>
    typeof entry === 'number'
      ? generatedParameter(constructor.parameters[entry]!, isFinal)
      : parameterText(editor, { scope: type, isFinal }, entry, lazy),
  );
  const kept = constructor.parameters.map(({ variable }) => `this.${variable.name} = ${variable.name};`);
  const statements = [...superCall(editor, parts), ...kept, ...parts.assignments];
  const annotations = [...constructor.annotations.map(({ text }) => text), ...(parts.marker ? [parts.marker] : [])];
  const javadoc = requiredJavadoc(
    {
      kind: 'constructor',
      access: keyword,
      annotations,
      statements,
      summary: `Creates a new {@code ${type.name}}.`,
      parameterNames: layout.parameters.map((entry) =>
        typeof entry === 'number' ? constructor.parameters[entry]!.variable.name : entry.name,
      ),
    },
    style,
  );
  const opening = `${keyword && `${keyword} `}${type.name}(`;
  const around = { head: style.indent + opening, tail: style.beforeBrace === ' ' ? ') {' : ')' };
  const signature = `${opening}${listText(parameters, around, style.parameterWrapping, style)})`;
  insertAfterFields(editor, type, own.at(-1)?.move.field ?? type.fields[0], {
    head: [...javadoc, ...annotations, signature],
    statements,
  });
}

/** With the annotations that Lombok would have copied, and no others. */
function generatedParameter({ variable, annotations, field }: Parameter, isFinal: boolean): string {
  const nullness = field!.annotations.filter((annotation) => annotation.name === NON_NULL || isNullable(annotation));
  const copied = unique([...annotations, ...nullness]).map(({ text }) => text);
  return [...copied, ...(isFinal ? ['final'] : []), variable.typeText, variable.name].join(' ');
}
