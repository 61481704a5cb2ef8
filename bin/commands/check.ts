import { CHECK_FLAGS, type CheckFlags } from '../../src/commands/options/check';
import type { CommandSpec } from '../command-spec';
import { PLANNING } from '../shared-flags';

export const check: CommandSpec<CheckFlags> = {
  summary: 'Exit 1 if the plan would change anything',
  formats: ['text', 'json', 'sarif'],
  files: 'Report on these files only. They may also stand in place of the folder',
  own: CHECK_FLAGS,
  shared: PLANNING,
  examples: [
    ['check --baseline known.json', 'Fail CI on new findings only'],
    ['check --baseline known.json --update-baseline', "Accept today's findings"],
    ['check --strict --baseline known.json', 'Let no new field injection in'],
    ['check --format sarif > beanshift.sarif', 'Feed code scanning'],
  ],
};
