import type { CommandSpec } from '../command-spec';
import { choices, CODEMODS, PHASES, READING, TRANSFORMS } from '../shared-flags';

export const explain: CommandSpec = {
  summary: 'Show which bean a point gets, and why',
  formats: ['text', 'json'],
  subject: {
    name: 'point',
    description: 'Class.member, with the simple or the full class name',
    whenMissing: 'Name a point, as in: beanshift explain Orders.payment',
  },
  own: {},
  shared: {
    'What to try:': { phases: { ...PHASES, default: 'all' }, ...TRANSFORMS, ...choices('include', 'exclude') },
    ...CODEMODS,
    ...READING,
  },
  examples: [['explain Orders.payment', 'Ask about one field']],
};
