import { topLevelStatementOf } from '../../../../src/jvm/bodies/statements';
import { type Usage, writesOf } from '../../../../src/jvm/bodies/usages';
import type { FileEditor } from '../../../../src/jvm/java/edit/file-editor';
import { addFinal, afterTrailingComment, leadingComments, removeMember } from '../../../../src/jvm/java/edit/members';
import { sourceOf } from '../../../../src/jvm/java/symbols/source-of';
import type { Annotation, FieldSymbol } from '../../../../src/jvm/symbols/symbols';
import { LAZY, QUALIFIER, REQUIRED } from '../../../../src/libraries/spring/framework';
import { NON_FINAL } from '../../../../src/libraries/third-party/lombok';
import { subjectsOf } from '../../../../src/spring/mockito/subjects';
import { constructorsOf } from '../../../../src/spring/points/constructors';
import { LombokClass } from '../../../../src/spring/points/lombok';
import { type InjectedMember, markersAmong } from '../../../../src/spring/points/members';
import { isQualifier } from '../../../../src/spring/points/qualifiers';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { groupBy, unique } from '../../../../src/support/collections';
import { indentAt } from '../../../../src/workspace/lines';
import type { LazyMoves } from '../members/cycles';
import { canBeFinal, setterStays } from '../members/finality';
import { isAlreadyFinal, type Move } from '../members/moves';
import type { Addition } from '../parameters/signature';
import type { Layout } from '../plans/layout';

function injectionAnnotations(codebase: Codebase, member: InjectedMember): Annotation[] {
  const all = new Set([...member.annotations, ...member.points.flatMap(({ annotations }) => annotations)]);
  return [...all].filter(
    (annotation) =>
      annotation.name === LAZY ||
      annotation.name === REQUIRED ||
      markersAmong([annotation]).length > 0 ||
      isQualifier(codebase, annotation),
  );
}

/** Takes the injection annotations off the class's moved members, and makes their fields final. */
export function writeMembers(codebase: Codebase, editor: FileEditor, layout: Layout, lazy: LazyMoves): void {
  for (const [member, additions] of groupBy(layout.own, ({ move }) => move.member)) {
    if (member.kind === 'method' && !setterStays(codebase, member, layout.isDropped)) {
      removeSetter(editor, member, additions[0]!.move.field);
    } else if (layout.isGenerated) annotateForLombok(codebase, editor, additions[0]!, lazy);
    else for (const annotation of injectionAnnotations(codebase, member)) editor.removeAnnotation(annotation);
  }
  const declarations = unique([...layout.finalFields].map(({ declaredTogether }) => declaredTogether[0]!));
  for (const field of declarations) makeFinal(editor, new LombokClass(codebase, layout.type), field);
}

function makeFinal(editor: FileEditor, lombok: LombokClass, field: FieldSymbol): void {
  const exemption = lombok.onField(field, NON_FINAL);
  if (exemption) editor.removeAnnotation(exemption);
  if (!lombok.makesFieldsFinal) addFinal(editor, field);
  for (const { name, initializer } of sourceOf(field).facts.variables) {
    if (initializer) {
      editor.replace(
        {
          start: name.end + /^[\s[\]]*?(?=\s*=)/.exec(editor.file.text.slice(name.end, initializer.start))![0].length,
          end: initializer.end,
        },
        '',
      );
    }
  }
}

/** Lombok copies these from the field to the parameter. */
function annotateForLombok(
  codebase: Codebase,
  editor: FileEditor,
  { move, decoration }: Addition,
  lazy: LazyMoves,
): void {
  const { member } = move;
  const added = [
    ...(decoration && lazy.has(move) ? [`@${editor.spell(LAZY, member.owner)}`] : []),
    ...(decoration?.qualifier ? [`@${editor.spell(QUALIFIER, member.owner)}(${decoration.qualifier.source})`] : []),
  ];
  for (const annotation of injectionAnnotations(codebase, member)) {
    if (decoration?.carried.includes(annotation)) continue;
    if (annotation === member.marker && added.length > 0) editor.replaceAnnotation(annotation, added);
    else editor.removeAnnotation(annotation);
  }
}

/** What the setter's comments say about the dependency goes to its field. */
function removeSetter(editor: FileEditor, { owner, symbol }: InjectedMember, field: FieldSymbol): void {
  const { file } = editor;
  const span = { start: leadingComments(owner, symbol).start, end: afterTrailingComment(file.text, symbol.end) };
  const comments = file.commentsIn(span).flatMap((comment) => linesWorthKeeping(file.slice(comment)));
  if (comments.length > 0) {
    const at = leadingComments(owner, field).start;
    const indent = indentAt(file.text, field.start);
    editor.insert(at, comments.map((line) => `// ${line}\n${indent}`).join(''));
  }
  removeMember(editor, owner, symbol);
}

/** A Javadoc's tags and its "Sets the ..." describe the method that is going. */
function linesWorthKeeping(comment: string): string[] {
  const isJavadoc = comment.startsWith('/**');
  const text = comment.startsWith('//') ? comment.slice(2) : comment.slice(2, -2).replace(/^[ \t]*\*+/gm, '');
  const kept = isJavadoc
    ? text.replace(/(?:^|\s)@(?:param|see|since|author)\b[^]*/, '').replace(/^\s*(?:Sets?|Setter)\b[^.]*\.?/i, '')
    : text;
  return kept
    .split(/\r\n|\r|\n/)
    .map((line) => line.trim())
    .filter(Boolean);
}

/** For a field that the constructor fills already. */
export function dropRedundantInjection(codebase: Codebase, editor: FileEditor, moves: readonly Move[]): void {
  const [{ member, field }] = moves as [Move];
  const lombok = new LombokClass(codebase, member.owner);
  const { generator, written } = constructorsOf(codebase, member.owner)[0]!;
  for (const annotation of injectionAnnotations(codebase, member)) {
    if (!generator || !lombok.copies(annotation.name) || annotation === member.marker) {
      editor.removeAnnotation(annotation);
    }
  }
  const assignsOnce = (move: Move): boolean => {
    const writes = writesOf(codebase.program, move.field).filter(({ body }) => body.method === written);
    const statement = writes[0]?.node && topLevelStatementOf(writes[0].node);
    const returnsFirst = written?.body?.nodes.some(
      (node) => node.kind === 'return' && node.start < (statement?.start ?? 0),
    );
    return !written || (writes.length === 1 && !!statement && !returnsFirst);
  };
  const isInConstructor = ({ body }: Usage): boolean => !!written && body.method === written;
  const isFinalWorthy = moves.every(
    (move) =>
      !isAlreadyFinal(codebase, move) &&
      !move.field.initializer &&
      assignsOnce(move) &&
      canBeFinal(codebase, move, isInConstructor),
  );
  if (isFinalWorthy && subjectsOf(codebase, member.owner).length === 0) makeFinal(editor, lombok, field);
}
