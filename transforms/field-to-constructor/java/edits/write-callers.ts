import { bareVariable, valuesOf } from '../../../../src/jvm/bodies/statements';
import { nodesIn } from '../../../../src/jvm/bodies/usages';
import type { FileEditor } from '../../../../src/jvm/java/edit/file-editor';
import { extendArguments } from '../../../../src/jvm/java/edit/lists';
import { lineUpTo } from '../../../../src/jvm/java/edit/members';
import type { EditorOf } from '../../../../src/jvm/java/edit/rewrite';
import { callText } from '../../../../src/jvm/java/edit/wrapping';
import { sourceOf } from '../../../../src/jvm/java/symbols/source-of';
import type { Span } from '../../../../src/jvm/symbols/symbols';
import { type Construction, labelled } from '../../../shared/java/write-set-up';
import type { LazyMoves } from '../members/cycles';
import { newParameters } from '../parameters/parameter-list';
import type { Addition } from '../parameters/signature';
import type { Layout } from '../plans/layout';
import type { TestCall } from '../tests/test-calls';
import { addParameters, argumentsOf, nameIn } from './write-parameters';

export function writeCallers(editorOf: EditorOf, layout: Layout, lazy: LazyMoves): void {
  for (const { owner, method, creation, additions } of layout.beanMethods) {
    const editor = editorOf(owner);
    addParameters(editor, method, [...method.parameters.keys(), ...newParameters(additions)], lazy);
    extendArguments(editor, creation, argumentsOf(layout, creation.arguments, nameIn(additions)));
  }
  for (const call of layout.testCalls) writeTestCall(editorOf(call.owner), call, layout);
}

function writeTestCall(editor: FileEditor, call: TestCall, layout: Layout): void {
  const { fillings, movesDown, creation, owner } = call;
  const { file } = editor;
  const valueFor = ({ move, name }: Addition): string =>
    fillings.has(move) ? file.slice(fillings.get(move)!.value) : labelled(name, 'null');
  const entries = argumentsOf(layout, creation.arguments, valueFor);
  for (const filling of fillings.values()) {
    if (filling !== movesDown?.to) editor.remove(filling.statement);
  }
  if (!movesDown) {
    const declaration = editor.styleOf(owner).rules.wantsPromptUse ? declarationLeftIdle(editor, call) : undefined;
    if (declaration) editor.insert(declaration.start, 'final ');
    return extendArguments(editor, creation, entries, declaration && 'final ');
  }

  const whole = movesDown.statement;
  const place = movesDown.to.statement;
  const head = file.slice({ start: whole.start, end: creation.argumentList.start + 1 });
  const tail = file.slice({ start: creation.argumentList.end - 1, end: whole.end });
  const items = entries.map((entry) => (typeof entry === 'string' ? entry : file.slice(entry)));
  const { field } = movesDown;
  if (!field) editor.remove(whole);
  else {
    editor.replace({ start: field.offset + field.name.length, end: field.end - 1 }, '');
    for (const modifier of sourceOf(field).facts.modifiers) if (modifier.text === 'final') editor.remove(modifier);
  }
  editor.replace(place, callText(lineUpTo(file.text, place.start), { head, tail }, items, editor.styleOf(owner)));
}

/** The variable's declaration, if the statements that go were its first uses. Checkstyle lets only a final one wait. */
function declarationLeftIdle({ file }: FileEditor, { creation, fillings }: TestCall): Span | undefined {
  const { parent: assignment, body } = creation;
  const variable = assignment?.kind === 'assignment' ? bareVariable(assignment.target) : undefined;
  const statement = assignment?.parent;
  if (fillings.size === 0 || variable?.kind !== 'local' || variable.initialValue !== creation) return undefined;
  const gone = [...fillings.values()].map((filling) => filling.statement);
  const next = (statement?.parent?.parts ?? body.statements).find(
    (other) => other.start > creation.end && !gone.includes(other),
  );
  const isUsedNext = next?.kind === 'statement' && nodesIn(next).some((node) => bareVariable(node) === variable);
  const mayBeFinal = statement?.parts.length === 1 && valuesOf(body, variable).length === 1;
  return !isUsedNext && mayBeFinal && !/^(?:final |@)/.test(file.slice(statement)) ? statement : undefined;
}

/** The constructor calls that take the place of `@InjectMocks`. */
export function constructionsOf({ mockito, parameters }: Layout): Construction[] {
  return mockito.rewrites.map(({ subject, keepsAnnotation, existing, added, fields }) => ({
    subject,
    fields,
    arguments: keepsAnnotation
      ? undefined
      : parameters.map((entry) => (typeof entry === 'number' ? existing[entry]! : added.get(entry.move)!)),
  }));
}
