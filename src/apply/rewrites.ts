import { unique } from '../support/collections';
import { gitBytes, repositoryOf, unlessGitFails } from '../workspace/git';
import { head } from './commits';
import { isReformatting } from './reformatting';
import { currentBytes, type Replacement } from './store/replace-files';
import type { Transaction } from './transaction';
import { modifiedFiles } from './work-tree';

/** How these files of the journal differ on the disk from what they should hold. */
export function rewritesOf(transaction: Transaction, paths: readonly string[]): Replacement[] {
  return paths.flatMap((path) => rewriteOf(transaction.root, path, transaction.contentOf(path)));
}

function rewriteOf(root: string, path: string, before: Buffer | undefined): Replacement[] {
  const after = before && currentBytes(root, path);
  return before && after && !before.equals(after) ? [{ path, before, after }] : [];
}

/** Who has run: the formatter and git's hooks may do as they like with a step's files; a check takes minutes. */
export type Rewriter = 'formatter' | 'check' | 'hook';

/** Makes what the user's commands rewrite a part of the apply, so that the tree ends clean and `undo` works. */
export class RewriteWatcher {
  /** HEAD before the apply, if git has one. */
  private readonly base: string | undefined;
  /** Work of the user's that was there before the apply. */
  private readonly offLimits: ReadonlySet<string>;
  /** Files outside the plan that were reformatted. */
  readonly bystanders = new Set<string>();

  constructor(private readonly transaction: Transaction) {
    const { root } = transaction;
    this.base = repositoryOf(root) && unlessGitFails(() => head(root));
    this.offLimits = new Set(this.modified());
  }

  /** `suspects` are files to look at besides the step's and those that git shows as modified. Says if any changed. */
  async adoptAfter(rewriter: Rewriter, suspects: readonly string[]): Promise<boolean> {
    const { transaction } = this;
    const own = new Set(transaction.stepPaths);
    const candidates = unique([...own, ...suspects, ...this.modified()]);
    const rewrites = candidates
      .flatMap((path) => rewriteOf(transaction.root, path, transaction.contentOf(path) ?? this.committed(path)))
      .filter(({ path, before, after }) => (rewriter !== 'check' && own.has(path)) || isReformatting(before, after));
    for (const { path } of rewrites) if (!transaction.contentOf(path)) this.bystanders.add(path);
    await transaction.adopt(rewrites, rewriter === 'formatter');
    return rewrites.length > 0;
  }

  private modified(): string[] {
    return (this.base && unlessGitFails(() => modifiedFiles(this.transaction.root))) || [];
  }

  /** The bytes that a file without uncommitted work had at the start. */
  private committed(path: string): Buffer | undefined {
    if (this.offLimits.has(path)) return undefined;
    return unlessGitFails(() => gitBytes(this.transaction.root, ['cat-file', '--filters', `${this.base}:./${path}`]));
  }
}
