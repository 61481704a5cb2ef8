import type { CommandSpec } from '../command-spec';
import { choices } from '../shared-flags';

export const init: CommandSpec = {
  summary: 'Write a config file for a first pull request',
  formats: ['text', 'json'],
  own: {},
  shared: { 'Reading the project (saved in the config):': choices('springVersion', 'decoratorSources') },
  examples: [['init', 'Start a migration']],
};
