import { mkdirSync, readdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { PHASE_NAMES } from '../plan/options';
import type { FileChange, Plan } from '../plan/plan';
import { UserError } from '../support/user-error';
import type { WritableFolder } from '../workspace/disk-workspace';
import { repositoryOf } from '../workspace/git';
import { causeOf } from '../workspace/system-error';
import { diffHeader, diffHunks } from '../workspace/unified-diff';

const PATCH_NAME = new RegExp(`^\\d{2,}-(?:${PHASE_NAMES.join('|')})\\.patch$`);

export function isPatchFile(path: string): boolean {
  return PATCH_NAME.test(basename(path));
}

/** Writes one patch for each phase that changes something, in place of an earlier plan's, and gives their paths. */
export function writePatches(target: WritableFolder, plan: Plan, folder: string): string[] {
  // Inside a repository, `git apply` counts paths from the top, and silently passes over any that miss.
  const prefix = repositoryOf(target.root)?.prefix ?? '';
  const patches = plan.phases
    .map(({ name, files }) => ({ name, bytes: Buffer.concat(files.map((file) => patchOf(target, file, prefix))) }))
    .filter(({ bytes }) => bytes.length > 0)
    .map(({ name, bytes }, index) => ({
      file: join(folder, `${String(index + 1).padStart(2, '0')}-${name}.patch`),
      bytes,
    }));
  try {
    mkdirSync(folder, { recursive: true });
    removePatches(folder);
    try {
      for (const { file, bytes } of patches) writeFileSync(file, bytes, { flag: 'wx' });
    } catch (error) {
      // Half a patch may still apply.
      removePatches(folder);
      throw error;
    }
  } catch (error) {
    throw new UserError(`Cannot write the patches to ${folder}: ${causeOf(error)}.`);
  }
  return patches.map((patch) => patch.file);
}

function removePatches(folder: string): void {
  for (const name of readdirSync(folder).filter(isPatchFile)) unlinkSync(join(folder, name));
}

/** Git compares bytes, so this is a diff of bytes: Latin-1 has one character for each. */
function patchOf(target: WritableFolder, { path, before, after }: FileChange, prefix: string): Buffer {
  if (before === after) return Buffer.alloc(0);
  const asBytes = (text: string): string => target.bytesOf(path, text).toString('latin1');
  const hunks = diffHunks({ path, before: asBytes(before), after: asBytes(after) });
  return Buffer.concat([Buffer.from(diffHeader(prefix + path)), Buffer.from(hunks, 'latin1')]);
}
