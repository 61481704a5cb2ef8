import type { CommandSpec } from '../command-spec';
import { READING, REPORTING } from '../shared-flags';

export const scan: CommandSpec = {
  summary: 'Survey injection styles, cycles and faults',
  formats: ['text', 'json'],
  own: {},
  shared: { ...REPORTING, ...READING },
  examples: [['scan ../shop', 'See where a project stands']],
};
