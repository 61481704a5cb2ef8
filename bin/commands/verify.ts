import { text } from '../../src/config/schema';
import type { CommandSpec } from '../command-spec';
import { choices, READING, REPORTING } from '../shared-flags';

export interface VerifyFlags {
  readonly against?: string;
}

export const verify: CommandSpec<VerifyFlags> = {
  summary: 'Exit 1 if a point gets another bean than it did in a git revision',
  formats: ['text', 'json'],
  own: {
    against: text('The commit to compare the working tree with; main...HEAD is where those two parted (required)'),
  },
  shared: { ...REPORTING, 'Assumptions:': choices('assumeUnique'), ...READING },
  examples: [['verify --against main...HEAD', 'Prove a refactor kept the wiring']],
};
