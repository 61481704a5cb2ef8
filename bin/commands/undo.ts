import type { CommandSpec } from '../command-spec';

export const undo: CommandSpec = {
  summary: 'Restore the files of the last apply',
  formats: ['text', 'json'],
  own: {},
  shared: {},
  examples: [['undo', 'Take the last apply back']],
};
