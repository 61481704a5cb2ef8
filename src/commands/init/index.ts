import { existsSync, lstatSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { explicitBeanNames } from '../../../transforms/explicit-bean-names/codemod';
import { fieldToConstructor } from '../../../transforms/field-to-constructor/codemod';
import { CONFIG_NAME } from '../../config/config-file';
import type { Options } from '../../config/options';
import { languageOf } from '../../languages';
import type { PhasePlan } from '../../plan/plan';
import type { Survey } from '../../plan/project';
import { resolveSettings } from '../../plan/settings';
import { groupBy, unique } from '../../support/collections';
import { UserError } from '../../support/user-error';
import { realFolder } from '../../workspace/reading/disk-workspace';
import { causeOf } from '../../workspace/system-error';
import { configText, type Findings, prefersLombok } from './config-text';
import { type Job, moduleOf, openJob, planJob, type Progress, resultOf } from '../job';
import { countsOf } from '../plan';
import type { InitResult } from '../results/init';
import { usesInjection } from '../scan';

const INSTALLED_SCHEMA = './node_modules/beanshift/beanshift.schema.json';

/** Writes a config for a first pull request. It plans that config first, to see which phases have work to do. */
export async function initFolder(dir: string, reading: Findings['reading'], progress?: Progress): Promise<InitResult> {
  const root = realFolder(dir);
  const path = join(root, CONFIG_NAME);
  if (lstatSync(path, { throwIfNoEntry: false })) {
    throw new UserError(`${join(dir, CONFIG_NAME)} exists already. Edit it, or delete it and run init again.`);
  }
  const job = await openJob(dir, { ...reading, config: false }, progress);
  const surveys = [...job.projects.values()].map((project) => project.survey()).filter(usesInjection);
  if (surveys.length === 0) throw new UserError(`No beans or injection points in ${root}, so no config was written.`);

  const constructors = constructorsOf(surveys);
  const [names, moves] = await tryPhases(job, prefersLombok(constructors) ? 'lombok' : 'constructor');
  const needsNames = names.changed.length > 0;
  const text = configText({
    constructors,
    needsNames,
    onCycles: moves.skipped.filter(({ code, file }) => code === 'cycle' && languageOf(file) === 'java').length,
    firstModule: middlingModule(job, moves),
    reading,
    schema: existsSync(join(root, INSTALLED_SCHEMA)) ? INSTALLED_SCHEMA : undefined,
  });
  try {
    writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    throw new UserError(`Cannot write ${path}: ${causeOf(error)}.`);
  }
  const phases = needsNames ? [names, moves] : [moves];
  return resultOf(job, {
    file: CONFIG_NAME,
    phases: phases.map((phase) => ({ name: phase.name, ...countsOf([phase]) })),
    summary: countsOf(phases),
    notes: unique(surveys.flatMap(({ notes }) => notes)),
  });
}

function constructorsOf(surveys: readonly Survey[]): Findings['constructors'] {
  const total = (kind: 'lombok' | 'written'): number =>
    surveys.reduce((sum, { constructors }) => sum + (constructors?.[kind] ?? 0), 0);
  return { lombok: total('lombok'), written: total('written') };
}

async function tryPhases(job: Job, style: Options['style']): Promise<[names: PhasePlan, moves: PhasePlan]> {
  const phases: Options['phases'] = [{ name: explicitBeanNames.name, onlyReferenced: true }, fieldToConstructor.name];
  const options: Options = { config: false, style, phases };
  const settings = resolveSettings(job.workspace.root, options, job.settings.codemods, job.folder.root);
  const [names, moves] = (await planJob({ ...job, settings })).phases;
  return [names!, moves!];
}

/** The module in the middle by size is large enough to learn from, and small enough to review. */
function middlingModule(job: Job, { changed }: PhasePlan): string | undefined {
  const modules = [...groupBy(changed, ({ file }) => moduleOf(job, file))].filter(([name]) => name !== '.');
  modules.sort(([, left], [, right]) => left.length - right.length);
  return modules.length > 1 ? modules[modules.length >> 1]![0] : undefined;
}
