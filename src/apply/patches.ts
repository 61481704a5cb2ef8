import { mkdirSync, readdirSync, readFileSync, unlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { PHASE_NAMES } from '../languages/codemods';
import type { FileChange, PhasePlan, Plan } from '../plan/plan';
import { groupBy } from '../support/collections';
import { UserError } from '../support/user-error';
import type { WritableFolder } from '../workspace/reading/disk-workspace';
import { repositoryOf } from '../workspace/git';
import { causeOf } from '../workspace/system-error';
import { diffHeader, diffHunks } from '../workspace/unified-diff';

interface Part {
  readonly name: string;
  readonly phases: readonly PhasePlan[];
}

const PATCH_NAME = /^\d{2,}-(.+)\.patch$/;
const LONGEST_NAME = 60;

/** Starts a patch whose name does not show that it is ours, so that the next plan may replace it. Git skips it. */
const MARK = 'Written by beanshift plan --out\n\n';

/** Whether it is named as `writePatches` names files. */
export function isPatchFile(path: string): boolean {
  return PATCH_NAME.test(basename(path));
}

/**
 * Writes one patch for each phase, or else each part, that changes something. They take the place of an earlier
 * plan's, and sort in the order in which they apply. Gives their paths.
 */
export function writePatches(target: WritableFolder, plan: Plan, folder: string, parts?: readonly Part[]): string[] {
  // Inside a repository, `git apply` counts paths from the top, and silently passes over any that miss.
  const prefix = repositoryOf(target.root)?.prefix ?? '';
  const patches = (parts ?? plan.phases.map((phase) => ({ name: phase.name, phases: [phase] })))
    .map(({ name, phases }) => ({ name, diffs: netChanges(phases).map((file) => patchOf(target, file, prefix)) }))
    .filter(({ diffs }) => diffs.some(({ length }) => length > 0))
    .map(({ name, diffs }, index, all) => {
      const number = String(index + 1).padStart(Math.max(2, String(all.length).length), '0');
      const mark = Buffer.from(isBuiltIn(name) ? '' : MARK);
      return { file: join(folder, `${number}-${fileNameFor(name)}.patch`), bytes: Buffer.concat([mark, ...diffs]) };
    });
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

function netChanges(phases: readonly PhasePlan[]): FileChange[] {
  const byFile = groupBy(
    phases.flatMap(({ files }) => files),
    ({ path }) => path,
  );
  return [...byFile.values()].map((steps) => ({ ...steps[0]!, after: steps.at(-1)!.after }));
}

function isBuiltIn(name: string): boolean {
  return PHASE_NAMES.some((phase) => phase === name);
}

/** The end of a long path or package tells it from the others. */
function fileNameFor(name: string): string {
  return [...name.replace(/[^\p{L}\p{N}._]+/gu, '-')].slice(-LONGEST_NAME).join('').replace(/^-|-$/g, '') || 'part';
}

function removePatches(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const [, name] = PATCH_NAME.exec(entry.name) ?? [];
    const path = join(folder, entry.name);
    const isMarked = (): boolean => entry.isFile() && readFileSync(path, 'latin1').startsWith(MARK);
    if (name && (isBuiltIn(name) || isMarked())) unlinkSync(path);
  }
}

/** Git compares bytes, so this is a diff of bytes: Latin-1 has one character for each. */
function patchOf(target: WritableFolder, { path, before, after }: FileChange, prefix: string): Buffer {
  if (before === after) return Buffer.alloc(0);
  const asBytes = (text: string): string => target.bytesOf(path, text).toString('latin1');
  const hunks = diffHunks({ path, before: asBytes(before), after: asBytes(after) });
  return Buffer.concat([Buffer.from(diffHeader(prefix + path)), Buffer.from(hunks, 'latin1')]);
}
