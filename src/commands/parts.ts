import { basename, posix } from 'node:path';
import { languageOf } from '../languages';
import { type PlanPart, splitPlan } from '../plan/parts';
import type { Plan } from '../plan/plan';
import { faultsBetween } from '../plan/self-check';
import { type Job, moduleOf } from './job';
import type { PartKind } from './options/write-plan';

/** Gives the module or package of a file of the plan. */
export function partNamer(job: Job, by: PartKind): (file: string) => string {
  return (file) => {
    const name = by === 'module' ? moduleOf(job, file) : packageOf(job, file);
    return name === '.' ? basename(job.folder.root) : name;
  };
}

/** A Java package is one part in all modules and with its tests. Other files go by their folder. */
function packageOf({ folder }: Job, file: string): string {
  const inJavaRoot = /(?:^|\/)src\/[^/]+\/java\/(.+)\/[^/]+$/.exec(folder.inWorkspace(file));
  return inJavaRoot ? inJavaRoot[1]!.replaceAll('/', '.') : posix.dirname(file);
}

/** The job's plan as one part for each module or package, in an order in which each leaves a project that starts. */
export function partsOf(job: Job, plan: Plan, by: PartKind): PlanPart[] {
  const { folder, projects, settings, progress } = job;
  progress(`Ordering the ${by}s`);
  // Each phase was checked with its own assumptions.
  const options = {
    ...settings.shared.options,
    assumeUnique: settings.phases.some((phase) => phase.options.assumeUnique),
  };
  return splitPlan(plan, {
    nameOf: partNamer(job, by),
    faultyFiles: (texts) =>
      [...projects].flatMap(([language, before]) => {
        const own = [...texts].filter(([file]) => languageOf(file) === language);
        if (own.length === 0) return [];
        const after = before.revise(new Map(own.map(([file, text]) => [folder.inWorkspace(file), text])));
        return faultsBetween(before, after, options).map(({ file }) => folder.pathTo(file));
      }),
  });
}
