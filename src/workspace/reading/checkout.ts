import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, posix, resolve } from 'node:path';
import { type Blob, SUBMODULE, SYMBOLIC_LINK } from './blobs';
import { git, gitFoldersOf, gitRecords, type Repository, repositoryOf, unlessGitFails } from '../git';
import { IgnoreRules } from './ignore-rules';

/** What git knows of a folder. Paths start at that folder. */
export class Checkout {
  private tracked?: ReadonlySet<string>;

  private constructor(
    private readonly folder: string,
    readonly repository: Repository,
  ) {}

  static of(folder: string): Checkout | undefined {
    const repository = repositoryOf(folder);
    return repository && new Checkout(folder, repository);
  }

  /** The ignore rules that reach the folder from outside it. */
  rulesAbove(): IgnoreRules {
    const { top } = this.repository;
    const configured = unlessGitFails(() => git(top, ['config', '--path', 'core.excludesFile']));
    const personal = configured ?? join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git/ignore');
    return IgnoreRules.above(this.repository, [resolve(top, personal), join(gitFoldersOf(top).common, 'info/exclude')]);
  }

  /** True of tracked files, submodules and the folders that lead to them. To git, those are never ignored. */
  tracks(path: string): boolean {
    if (!this.tracked) {
      const paths = new Set<string>();
      for (const file of unlessGitFails(() => gitRecords(this.folder, ['ls-files', '-z'])) ?? []) {
        for (let at = file; !paths.has(at); at = posix.dirname(at)) paths.add(at);
      }
      this.tracked = paths;
    }
    return this.tracked.has(path);
  }

  /** The files that a sparse checkout keeps off the disk. If git cannot tell, that is an error: they may be any. */
  hiddenFiles(): Blob[] {
    if (!existsSync(join(gitFoldersOf(this.repository.top).own, 'info/sparse-checkout'))) return [];
    return gitRecords(this.folder, ['ls-files', '-z', '-t', '--stage']).flatMap((record) => {
      const [, mode = '', id = '', path] = /^S (\d+) (\w+) 0\t(.*)/s.exec(record) ?? [];
      if (!path || mode === SYMBOLIC_LINK || mode === SUBMODULE || existsSync(join(this.folder, path))) return [];
      return [{ path, id, repository: this.folder }];
    });
  }
}
