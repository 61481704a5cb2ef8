import { posix, relative, resolve, sep } from 'node:path';
import type { Skip } from '../plan/outcome';
import type { Plan } from '../plan/plan';
import type { DiskWorkspace, WritableFolder } from '../workspace/reading/disk-workspace';

/** The folder that the user named, in a workspace that may be a larger build. Results count paths from here. */
export class Viewpoint implements WritableFolder {
  /** The way from the workspace's root: '' or ending in a slash. */
  private readonly prefix: string;

  constructor(
    readonly root: string,
    private readonly workspace: DiskWorkspace,
  ) {
    this.prefix = root === workspace.root ? '' : `${pathBetween(workspace.root, root)}/`;
  }

  /** Takes a path of the workspace. */
  readonly contains = (path: string): boolean => path.startsWith(this.prefix);

  readonly pathTo = (path: string): string =>
    this.contains(path) ? path.slice(this.prefix.length) : pathBetween(this.root, resolve(this.workspace.root, path));

  /** The reverse of `pathTo`. */
  readonly inWorkspace = (path: string): string => posix.join(this.prefix, path);

  readonly locate = <At extends { readonly file: string }>(at: At): At =>
    this.prefix ? { ...at, file: this.pathTo(at.file) } : at;

  locatePlan(plan: Plan): Plan {
    const locateSkip = ({ culprit, ...skip }: Skip): Skip => ({
      ...this.locate(skip),
      ...(culprit && { culprit: this.locate(culprit) }),
    });
    return {
      ...plan,
      problems: plan.problems.map(this.locate),
      phases: plan.phases.map((phase) => ({
        ...phase,
        changed: phase.changed.map(this.locate),
        skipped: phase.skipped.filter(({ file }) => this.contains(file)).map(locateSkip),
        files: phase.files.map((change) => ({ ...change, path: this.pathTo(change.path) })),
        groups: phase.groups.map(({ members, files }) => ({
          members: members.map(this.locate),
          files: files.map(this.pathTo),
        })),
      })),
    };
  }

  bytesOf(path: string, text: string): Buffer {
    return this.workspace.bytesOf(this.prefix + path, text);
  }

  changedSinceRead(): string[] {
    return this.workspace.changedSinceRead().map(this.pathTo);
  }
}

export function pathBetween(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}
