import type { FileEditor } from '../../../../src/jvm/java/edit/file-editor';
import { appendParameters, insertArguments } from '../../../../src/jvm/java/edit/members';
import type { EditorOf } from '../../../../src/jvm/java/edit/rewrite';
import { argumentList, lineUpTo, styleOf } from '../../../../src/jvm/java/edit/style';
import { sourceOf } from '../../../../src/jvm/java/symbols/source-of';
import type { Construction } from '../../../shared/java/write-set-up';
import type { CallSite } from '../classes/callers';
import type { LazyMoves } from '../members/cycles';
import type { Move } from '../members/moves';
import type { Layout } from '../plans/layout';
import type { TestCall } from '../tests/test-calls';
import { newArguments, parameterText } from './write-constructor';

export function writeCallers(editorOf: EditorOf, layout: Layout, lazy: LazyMoves): void {
  for (const site of layout.beanMethods) {
    const { owner, method, additions } = site;
    const editor = editorOf(owner);
    appendParameters(
      editor,
      method,
      additions.map((addition) => parameterText(editor, owner, addition, lazy)),
    );
    passArguments(editor, site, layout, (move) => additions.find((addition) => addition.move === move)!.name);
  }
  for (const call of layout.testCalls) writeTestCall(editorOf(call.owner), call, layout);
}

function passArguments(
  editor: FileEditor,
  { creation }: CallSite,
  layout: Layout,
  argumentFor: (move: Move) => string,
): void {
  insertArguments(editor, creation, newArguments(layout, argumentFor));
}

function writeTestCall(editor: FileEditor, call: TestCall, layout: Layout): void {
  const { fillings, movesDown, creation, owner } = call;
  const { file } = editor;
  const valueFor = (move: Move): string => (fillings.has(move) ? file.slice(fillings.get(move)!.value) : 'null');
  for (const filling of fillings.values()) {
    if (filling !== movesDown?.to) editor.remove(filling.statement);
  }
  if (!movesDown) return passArguments(editor, call, layout, valueFor);

  const whole = movesDown.statement;
  const place = movesDown.to.statement;
  const head = file.slice({ start: whole.start, end: creation.argumentList.start + 1 });
  const tail = file.slice({ start: creation.argumentList.end - 1, end: whole.end });
  const items = layout.parameters.map((entry) =>
    typeof entry === 'number' ? file.slice(creation.arguments[entry]!) : valueFor(entry.move),
  );
  const { field } = movesDown;
  if (!field) editor.remove(whole);
  else {
    editor.replace({ start: field.offset + field.name.length, end: field.end - 1 }, '');
    for (const modifier of sourceOf(field).facts.modifiers) if (modifier.text === 'final') editor.remove(modifier);
  }
  editor.replace(place, head + argumentList(items, lineUpTo(file.text, place.start) + head, styleOf(owner)) + tail);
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
