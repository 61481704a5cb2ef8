import { basename } from 'node:path';
import { planJob } from '../../src/commands/job';
import { partNamer, partsOf } from '../../src/commands/parts';
import { countsOf, describePlan } from '../../src/commands/plan';
import type { PlanResult } from '../../src/commands/results/plan';
import { count } from '../../src/support/words';
import type { PlanFlags } from '../commands/plan';
import type { Command } from '../invocation';
import { open } from './open';

/* eslint-disable @typescript-eslint/no-require-imports -- a run loads only the formats that it writes */
const load = {
  text: (): typeof import('../../src/report/text/plan') => require('../../src/report/text/plan'),
  markdown: (): typeof import('../../src/report/markdown') => require('../../src/report/markdown'),
  html: (): typeof import('../../src/report/html/write-page') => require('../../src/report/html/write-page'),
  patches: (): typeof import('../../src/apply/patches') => require('../../src/apply/patches'),
};

export const run: Command<PlanFlags> = async ({ dir, options, format, stat = false, by, out, html }, terminal) => {
  const job = await open(dir, options, terminal);
  const plan = await planJob(job);
  const parts = by && partsOf(job, plan, by);
  const result: PlanResult = {
    ...describePlan(job, plan),
    parts: parts?.map(({ name, phases }) => ({ name, ...countsOf(phases) })),
  };
  const patches = out ? load.patches().writePatches(job.folder, plan, out, parts) : undefined;
  if (html) load.html().writePage(html, result, basename(job.folder.root), partNamer(job, by ?? 'module'));

  const phases = stat ? result.phases.map((phase) => ({ ...phase, diff: undefined })) : result.phases;
  const document = { ...result, phases, patches };
  const suggestInit = options.config === undefined && !job.settings.configFile;
  // The diffs that went into a file need not fill the screen too.
  const textOptions = { stat: stat || Boolean(out ?? html), by, suggestInit };
  terminal.report(document, format, () =>
    format === 'markdown'
      ? load.markdown().planMarkdown(result, stat)
      : load.text().planText(result, textOptions, terminal.style),
  );
  if (patches) terminal.inform(`Wrote ${count(patches.length, 'patch', 'patches')} to ${out}`);
  if (html) terminal.inform(`Wrote ${html}`);
  return 0;
};
