import { DEFAULT_CODEMOD_OPTIONS, type Options } from '../src/config/options';
import { CHOICE_SCHEMAS, OPTION_SCHEMAS, type Schema, toggle } from '../src/config/schema';
import { DEFAULT_PHASES, PHASE_NAMES } from '../src/languages/codemods';
import type { CommandSpec, Flags } from './command-spec';

export const choices = (...keys: (keyof Options)[]): Flags =>
  Object.fromEntries(keys.map((key) => [key, CHOICE_SCHEMAS[key]!]));

export const PHASES: Schema = {
  ...CHOICE_SCHEMAS.phases,
  description: `The codemods to run, in order, with commas between: ${PHASE_NAMES.join(', ')}`,
  items: { type: 'string' },
  default: DEFAULT_PHASES.join(','),
};

export const TRANSFORMS = { transforms: OPTION_SCHEMAS.transforms, transformOptions: OPTION_SCHEMAS.transformOptions };

export const READING = {
  'Reading the project:': {
    config: OPTION_SCHEMAS.config,
    ...choices('springVersion', 'classpath', 'beans', 'decoratorSources', 'workers'),
    plugins: OPTION_SCHEMAS.plugins,
  },
};
export const CODEMODS = { 'Codemod options:': choices(...(Object.keys(DEFAULT_CODEMOD_OPTIONS) as (keyof Options)[])) };
export const PLANNING = {
  'What to change:': { phases: PHASES, ...TRANSFORMS, ...choices('include', 'exclude') },
  ...CODEMODS,
  ...READING,
};
export const REPORTING = {
  'What to report:': {
    include: { ...CHOICE_SCHEMAS.include, description: 'List findings only in these files or folders' },
    exclude: { ...CHOICE_SCHEMAS.exclude, description: 'List no findings in these files or folders' },
  },
};

export function outputFlags({ formats }: CommandSpec): Flags {
  return {
    format: { type: 'string', enum: formats, default: formats[0], description: 'What to print on stdout' },
    json: toggle('The same as --format json'),
    color: toggle('Colour the output even in a pipe; --no-color for none'),
  };
}
