import { basename } from 'node:path';
import { describePlan } from '../../src/commands/plan';
import { planOf } from '../../src/commands/job';
import { count } from '../../src/report/words';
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

export const run: Command<PlanFlags> = async ({ dir, options, format, stat = false, out, html }, terminal) => {
  const job = await open(dir, options, terminal);
  const plan = planOf(job);
  const result = describePlan(job, plan);
  const patches = out ? load.patches().writePatches(job.folder, plan, out) : undefined;
  if (html) load.html().writePage(html, result, basename(job.folder.root));

  const phases = stat ? result.phases.map((phase) => ({ ...phase, diff: undefined })) : result.phases;
  const document = { ...result, phases, patches };
  terminal.report(document, format, () =>
    format === 'markdown'
      ? load.markdown().planMarkdown(result, stat)
      : // The diffs that went into a file need not fill the screen too.
        load.text().planText(result, stat || Boolean(out ?? html), terminal.style),
  );
  if (patches) terminal.inform(`Wrote ${count(patches.length, 'patch', 'patches')} to ${out}`);
  if (html) terminal.inform(`Wrote ${html}`);
  return 0;
};
