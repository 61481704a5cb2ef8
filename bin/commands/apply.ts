import { WRITE_OPTIONS, type WriteOptions } from '../../src/commands/options/apply';
import type { CommandSpec } from '../command-spec';
import { PLANNING } from '../shared-flags';

export const apply: CommandSpec<WriteOptions> = {
  summary: 'Write the plan',
  formats: ['text', 'json'],
  own: WRITE_OPTIONS,
  shared: PLANNING,
  examples: [
    ['apply --commit --run "mvn -q compile"', 'Compile and commit each phase'],
    ['apply --phases field-to-constructor', 'Write one phase'],
  ],
};
