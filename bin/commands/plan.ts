import { text, toggle } from '../../src/config/schema';
import type { CommandSpec } from '../command-spec';
import { PLANNING } from '../shared-flags';

export interface PlanFlags {
  readonly stat?: boolean;
  readonly out?: string;
  readonly html?: string;
}

export const plan: CommandSpec<PlanFlags> = {
  summary: 'Show the diffs and skips; change nothing',
  formats: ['text', 'json', 'markdown'],
  own: {
    stat: toggle('Give counts without the diffs'),
    out: text('A folder to write one patch for each phase into'),
    html: text('A file to write the plan to, as a self-contained page'),
  },
  shared: PLANNING,
  examples: [
    ['plan --html plan.html', 'Review the plan in a browser'],
    ['plan --include billing', 'See the diffs for one module'],
    ['plan --out patches', 'Get a patch for each phase'],
  ],
};
