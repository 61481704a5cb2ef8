import type { FileEditor } from '../../../src/jvm/java/edit/file-editor';
import { appendParameters, insertArguments } from '../../../src/jvm/java/edit/members';
import type { EditorOf } from '../../../src/jvm/java/edit/rewrite';
import { argumentList, lineUpTo, styleOf } from '../../../src/jvm/java/edit/style';
import { spanOf } from '../../../src/jvm/java/syntax/tokens';
import type { Codebase } from '../../../src/spring/codebase';
import type { Construction } from '../../../src/spring/mockito/write-set-up';
import type { CallSite } from './callers';
import type { LazyMoves } from './cycles';
import type { Layout } from './layout';
import type { Move } from './moves';
import type { TestCall } from './test-calls';
import { newArguments, parameterText } from './write-constructor';

export function writeCallers(codebase: Codebase, editorOf: EditorOf, layout: Layout, lazy: LazyMoves): void {
  for (const site of layout.beanMethods) {
    const { owner, method, additions } = site;
    const editor = editorOf(site.file);
    appendParameters(
      editor,
      owner,
      method,
      additions.map((addition) => parameterText(codebase, editor, owner, addition, lazy)),
    );
    passArguments(editor, site, layout, (move) => additions.find((addition) => addition.move === move)!.name);
  }
  for (const call of layout.testCalls) writeTestCall(editorOf(call.file), call, layout);
}

function passArguments(
  editor: FileEditor,
  { owner, file, creation }: CallSite,
  layout: Layout,
  argumentFor: (move: Move) => string,
): void {
  const call = {
    open: file.tokens[creation.open]!.start,
    arguments: creation.arguments.map((argument) => spanOf(file.tokens, argument)),
  };
  insertArguments(editor, styleOf(owner), call, newArguments(layout, argumentFor));
}

function writeTestCall(editor: FileEditor, call: TestCall, layout: Layout): void {
  const { file, fillings, movesDown, creation, owner } = call;
  const { tokens } = file;
  const valueFor = (move: Move): string =>
    fillings.has(move) ? file.slice(spanOf(tokens, fillings.get(move)!.value)) : 'null';
  for (const filling of fillings.values()) {
    if (filling !== movesDown?.to) editor.remove(spanOf(tokens, filling.statement));
  }
  if (!movesDown) return passArguments(editor, call, layout, valueFor);

  const whole = spanOf(tokens, movesDown.statement);
  const place = spanOf(tokens, movesDown.to.statement);
  const head = file.slice({ start: whole.start, end: tokens[creation.open]!.end });
  const tail = file.slice({ start: tokens[creation.to - 1]!.start, end: whole.end });
  const items = layout.parameters.map((entry) =>
    typeof entry === 'number' ? file.slice(spanOf(tokens, creation.arguments[entry]!)) : valueFor(entry.move),
  );
  const { field } = movesDown;
  if (!field) editor.remove(whole);
  else {
    editor.replace({ start: field.variables[0]!.name.end, end: field.end - 1 }, '');
    for (const modifier of field.modifiers) if (modifier.text === 'final') editor.remove(modifier);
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
