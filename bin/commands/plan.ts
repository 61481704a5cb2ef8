import { type PartKind, SHAPING_OPTIONS } from '../../src/commands/options/write-plan';
import { text, toggle } from '../../src/config/schema';
import type { CommandSpec } from '../command-spec';
import { PLANNING } from '../shared-flags';

export interface PlanFlags {
  readonly stat?: boolean;
  readonly by?: PartKind;
  readonly out?: string;
  readonly html?: string;
}

export const plan: CommandSpec<PlanFlags> = {
  summary: 'Show the diffs and skips; change nothing',
  formats: ['text', 'json', 'markdown'],
  own: {
    stat: toggle('Give counts on one screen, in place of the diffs and skips'),
    by: { ...SHAPING_OPTIONS.by, description: 'Give counts, and with --out a patch, for each' },
    out: text('A folder to write one patch for each phase, module or package into'),
    html: text('A file to write the plan to, as a self-contained page'),
  },
  shared: PLANNING,
  examples: [
    ['plan --html plan.html', 'Review the plan in a browser'],
    ['plan --stat --by module', "See how large each module's change is"],
    ['plan --include billing', 'See the diffs for one module'],
    ['plan --out patches', 'Get a patch for each phase'],
  ],
};
