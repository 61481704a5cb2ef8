import type { Change, Place } from '../../../plan/outcome';
import { cached, unique } from '../../../support/collections';
import type { JavaFile } from '../java-file';
import type { Program } from '../model/program';
import { FileEditor } from './file-editor';

interface Group {
  readonly members: Place[];
  readonly editors: FileEditor[];
}

export type EditorOf = (file: JavaFile) => FileEditor;

/** The edits of one phase. Steps that touch the same file become one change, as they share its imports. */
export class Rewrite {
  private readonly groups = new Map<JavaFile, Group>();
  private readonly editors = new Map<JavaFile, FileEditor>();

  constructor(private readonly program: Program) {}

  /** Whatever `write` edits lands together, on behalf of `members`. */
  step(members: readonly Place[], write: (editorOf: EditorOf) => void): void {
    let group: Group = { members: [...members], editors: [] };
    write((file) => {
      const editor = cached(this.editors, file, () => new FileEditor(this.program, file));
      const other = this.groups.get(file) ?? { members: [], editors: [editor] };
      if (other !== group) group = this.merge(group, other);
      this.groups.set(file, group);
      return editor;
    });
  }

  changes(): Change[] {
    return unique(this.groups.values()).map(({ members, editors }) => ({
      members,
      edits: editors.flatMap((editor) => editor.finish()),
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
