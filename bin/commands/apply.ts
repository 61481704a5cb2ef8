import { WRITE_OPTIONS, type WriteOptions } from '../../src/commands/options/apply';
import { fieldToConstructor } from '../../transforms/field-to-constructor/codemod';
import type { CommandSpec } from '../command-spec';
import { PLANNING } from '../shared-flags';

export const apply: CommandSpec<WriteOptions> = {
  summary: 'Write the plan',
  formats: ['text', 'json'],
  own: WRITE_OPTIONS,
  shared: PLANNING,
  examples: [
    ['apply --prove "mvn test"', 'Keep the changes that your tests and containers bear out'],
    ['apply --commit --run "mvn -q compile"', 'Compile and commit each phase'],
    [`apply --phases ${fieldToConstructor.name}`, 'Write one phase'],
  ],
};
