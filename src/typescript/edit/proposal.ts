import type { Change, Outcome, Place, Skip } from '../../plan/outcome';
import type { PhaseRequest } from '../../plan/project';
import { append, groupBy } from '../../support/collections';
import { stronglyConnected } from '../../support/graph';
import type { Edit } from '../../workspace/edits';
import type { Container, Model } from '../model/model';
import type { Obstacle } from '../symbols/obstacle';
import type { FileFacts } from '../syntax/facts';
import { importEdits, type NewImport } from './imports';

export type Codemod = (model: Model, request: PhaseRequest) => Outcome;

/** What a codemod does to one class. */
export interface Rewrite {
  readonly file: FileFacts;
  readonly members: readonly Place[];
  readonly edits: readonly Edit[];
  readonly imports: readonly NewImport[];
  /** One entry for each mention of a name that goes away. */
  readonly released: readonly string[];
  /** The names in the new code. */
  readonly mentioned: readonly string[];
}

/** Collects a codemod's rewrites, skips and notes, and settles each file's imports once. */
export class Proposal {
  private readonly rewrites = new Map<FileFacts, Rewrite[]>();
  private readonly ties = new Map<FileFacts, FileFacts[]>();
  private readonly skips: Skip[] = [];
  private readonly notes = new Set<string>();

  constructor(private readonly model: Model) {}

  add(rewrite: Rewrite): void {
    append(this.rewrites, rewrite.file, rewrite);
  }

  /** The edits of two files land together or not at all. */
  tie(left: FileFacts, right: FileFacts): void {
    append(this.ties, left, right);
    append(this.ties, right, left);
  }

  skip(place: Place, obstacle: Obstacle): void {
    this.skips.push({ ...place, ...obstacle });
  }

  note(text: string | undefined): void {
    if (text) this.notes.add(text);
  }

  /** Says, once, that a container has nothing that this codemod could write. */
  noteNoNames({ title, id }: Container): void {
    if (id === 'unknown') return;
    this.note(`No conversion between types and names exists for ${title}, so this phase leaves its classes alone.`);
  }

  outcome(): Outcome {
    const groups = stronglyConnected(this.rewrites.keys(), (file) => this.ties.get(file) ?? []);
    return { changes: groups.map((files) => this.changeOf(files)), skips: this.skips, notes: [...this.notes] };
  }

  private changeOf(files: readonly FileFacts[]): Change {
    const rewritesOf = (file: FileFacts): Rewrite[] => this.rewrites.get(file) ?? [];
    return {
      members: files.flatMap(rewritesOf).flatMap(({ members }) => members),
      edits: files.flatMap((file) => [
        ...this.importEditsOf(file, rewritesOf(file)),
        ...rewritesOf(file).flatMap(({ edits }) => edits),
      ]),
    };
  }

  private importEditsOf(file: FileFacts, rewrites: readonly Rewrite[]): Edit[] {
    const mentioned = new Set(rewrites.flatMap((rewrite) => rewrite.mentioned));
    const released = groupBy(
      rewrites.flatMap((rewrite) => rewrite.released),
      (name) => name,
    );
    const unused = [...released]
      .filter(([name, mentions]) => !mentioned.has(name) && mentions.length === file.mentions.get(name))
      .map(([name]) => name);
    return importEdits(
      file,
      rewrites.flatMap(({ imports }) => imports),
      unused,
      this.model,
    );
  }
}
