import { undo } from '../apply/undo';
import type { UndoResult } from './results/undo';

export async function undoFolder(dir: string): Promise<UndoResult> {
  const { files, commits, warnings } = await undo(dir);
  return { version: 1, files, commits, problems: [], warnings };
}
