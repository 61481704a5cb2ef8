import type { Change, Place } from '../../../plan/outcome';
import { cached, flatMap, unique } from '../../../support/collections';
import { conventionsOf, type StyledProject } from '../../style/conventions';
import type { TypeSymbol } from '../../symbols/symbols';
import { sourceOf } from '../symbols/source-of';
import type { JavaText } from '../syntax/java-text';
import { FileEditor } from './file-editor';

interface Group {
  readonly members: Place[];
  readonly editors: FileEditor[];
}

/** Gives the editor of the file that declares a type. */
export type EditorOf = (type: TypeSymbol) => FileEditor;

/** The edits of one phase. Steps that touch the same file become one change, as they share its imports. */
export class Rewrite {
  private readonly groups = new Map<JavaText, Group>();
  private readonly editors = new Map<JavaText, FileEditor>();

  constructor(private readonly project: StyledProject) {}

  /** Whatever `write` edits lands together, on behalf of `members`. */
  step(members: readonly Place[], write: (editorOf: EditorOf) => void): void {
    let group: Group = { members: [...members], editors: [] };
    write((type) => {
      const { file } = sourceOf(type);
      const editor = cached(this.editors, file, () => new FileEditor(file, conventionsOf(this.project)));
      const other = this.groups.get(file) ?? { members: [], editors: [editor] };
      if (other !== group) group = this.merge(group, other);
      this.groups.set(file, group);
      return editor;
    });
  }

  changes(): Change[] {
    return unique(this.groups.values()).map(({ members, editors }) => ({
      members,
      edits: flatMap(editors, (editor) => editor.finish()),
    }));
  }

  private merge(left: Group, right: Group): Group {
    const [large, small] = left.editors.length >= right.editors.length ? [left, right] : [right, left];
    for (const member of small.members) large.members.push(member);
    for (const editor of small.editors) {
      large.editors.push(editor);
      this.groups.set(editor.file, large);
    }
    return large;
  }
}
