import type { UndoResult } from '../../commands/results/undo';
import { count } from '../../support/words';

export function undoText({ files, commits: { removed, kept } }: UndoResult): string {
  const lines = [`Restored ${count(files.length, 'file')}.`];
  if (removed.length > 0) lines.push(`Took ${count(removed.length, 'commit')} off the branch.`);
  if (kept.length > 0) {
    const cause = 'pushed, tagged or built on';
    lines.push(`Kept ${count(kept.length, 'commit')} (${cause}), so the restored files are uncommitted changes.`);
  }
  return `${lines.join('\n')}\n`;
}
