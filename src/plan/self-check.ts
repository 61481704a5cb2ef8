import { groupBy } from '../support/collections';
import { applyEdits, OverlappingEdits } from '../workspace/edits';
import type { Workspace } from '../workspace/workspace';
import type { Phase } from './codemod';
import type { CodemodOptions } from './options';
import type { Change, Skip } from './outcome';
import { rewiredByRenaming } from './renamed-points';
import type { Difference, Extent, Project } from './project';
import type { SkipCode } from './reasons';

export interface Checked {
  readonly accepted: readonly Change[];
  readonly withdrawn: readonly Skip[];
  /** The new text of each changed file. */
  readonly texts: ReadonlyMap<string, string>;
  readonly after: Project;
}

interface Fault {
  readonly file: string;
  readonly message: string;
}

/** Applies changes in memory and withdraws each one that does not parse, alters the wiring or cannot be written. */
export function selfCheck(
  before: Project,
  changes: readonly Change[],
  { options, codemod }: Pick<Phase, 'options' | 'codemod'>,
  workspace: Workspace,
): Checked {
  const faultsOf = (after: Project, texts: ReadonlyMap<string, string>): Fault[] => {
    const faults = faultsBetween(before, after, options, codemod.extent);
    if (faults.length > 0 || !codemod.appended) return faults;
    return rewiredByRenaming(before, after, new Set(texts.keys())).map(faultOf);
  };
  const standing = new Map<Change, Map<string, string>>();
  const withdrawn: Skip[] = [];
  const withdraw = (change: Change, code: SkipCode, message: string): void => {
    standing.delete(change);
    for (const member of change.members) withdrawn.push({ ...member, code, message });
  };
  const textsOf = (some: readonly Change[]): Map<string, string> =>
    new Map(some.flatMap((change) => [...(standing.get(change) ?? [])]));

  for (const change of changes) {
    try {
      const texts = render(before, change);
      standing.set(change, texts);
      const obstacle = firstObstacle(workspace, texts);
      if (obstacle) withdraw(change, 'unwritable-file', obstacle);
    } catch (error) {
      if (!(error instanceof OverlappingEdits)) throw error;
      withdraw(change, 'self-check', `The rewrite could not be applied: ${error.message}.`);
    }
  }

  for (;;) {
    const accepted = [...standing.keys()];
    const texts = textsOf(accepted);
    if (texts.size === 0) return { accepted, withdrawn, texts, after: before };
    const after = before.revise(texts);
    const faults = faultsOf(after, texts);
    if (faults.length === 0) return { accepted, withdrawn, texts, after };

    const faultsByFile = groupBy(faults, (fault) => fault.file);
    for (const [change, own] of [...standing]) {
      const fault = [...own.keys()].flatMap((file) => faultsByFile.get(file) ?? [])[0];
      if (fault) withdraw(change, 'self-check', fault.message);
    }
    if (standing.size < accepted.length) continue;

    // The fault shows in a file that nothing edited, as when a bean gets another name.
    const breaks = (some: readonly Change[]): boolean =>
      faultsOf(before.revise(textsOf(some)), textsOf(some)).length > 0;
    withdraw(firstBreaking(accepted, breaks), 'self-check', faults[0]!.message);
  }
}

function render(project: Project, change: Change): Map<string, string> {
  const byFile = groupBy(change.edits, (edit) => edit.file);
  return new Map([...byFile].map(([file, edits]) => [file, applyEdits(project.textOf(file), edits)]));
}

function firstObstacle(workspace: Workspace, texts: ReadonlyMap<string, string>): string | undefined {
  for (const [file, text] of texts) {
    const obstacle = workspace.obstacleToWriting(file, text);
    if (obstacle) return `${file}: ${obstacle}`;
  }
  return undefined;
}

export function faultsBetween(before: Project, after: Project, options: CodemodOptions, extent?: Extent): Fault[] {
  const brokenBefore = new Set(before.problems.map((problem) => problem.file));
  const unparsed = after.problems.filter((problem) => !brokenBefore.has(problem.file));
  if (unparsed.length > 0) {
    return unparsed.map(({ file, message }) => ({ file, message: `The rewritten ${file} does not parse: ${message}` }));
  }
  return before.compare(after, options, extent).map(faultOf);
}

function faultOf(difference: Difference): Fault {
  return {
    file: difference.file,
    message:
      difference.kind === 'cycle'
        ? `The rewrite would make a constructor cycle: ${difference.cycle.join(' -> ')}.`
        : `${difference.class}.${difference.member} would get ${difference.after} in place of ${difference.before}.`,
  };
}

/** The change that ends the shortest breaking prefix, given that the whole list breaks. */
export function firstBreaking<Item>(changes: readonly Item[], breaks: (some: readonly Item[]) => boolean): Item {
  let sound = 0;
  let broken = changes.length;
  while (broken - sound > 1) {
    const middle = (sound + broken) >> 1;
    if (breaks(changes.slice(0, middle))) broken = middle;
    else sound = middle;
  }
  return changes[broken - 1]!;
}
