import type { Options } from '../src/config/options';
import { CHOICE_SCHEMAS, type Schema } from '../src/config/schema';
import { DEFAULT_CODEMOD_OPTIONS, DEFAULT_PHASES, PHASE_NAMES } from '../src/plan/options';
import type { CommandName, OwnFlags } from './invocation';

/** Flags by their camel-case key. */
export type Flags = Readonly<Record<string, Schema>>;

export interface CommandSpec {
  readonly summary: string;
  /** The first is the default. */
  readonly formats: readonly string[];
  readonly own: Partial<Record<keyof OwnFlags, Schema>>;
  /** The flags that become `Options`, under their headings in the help. */
  readonly shared: Readonly<Record<string, Flags>>;
  readonly examples: readonly (readonly [command: string, purpose: string])[];
}

const toggle = (description: string): Schema => ({ type: 'boolean', description });
const text = (description: string): Schema => ({ type: 'string', minLength: 1, description });
const choices = (...keys: (keyof Options)[]): Flags =>
  Object.fromEntries(keys.map((key) => [key, CHOICE_SCHEMAS[key]!]));

const PHASES: Schema = {
  ...CHOICE_SCHEMAS.phases,
  description: `The codemods to run, in order, with commas between: ${PHASE_NAMES.join(', ')}`,
  items: { type: 'string', enum: PHASE_NAMES },
  default: DEFAULT_PHASES.join(','),
};

const READING = {
  'Reading the project:': {
    config: text('The config file, in place of the nearest beanshift.config.json; --no-config for none'),
    ...choices('springVersion', 'beans', 'decoratorSources', 'workers'),
  },
};
const CODEMODS = { 'Codemod options:': choices(...(Object.keys(DEFAULT_CODEMOD_OPTIONS) as (keyof Options)[])) };
const PLANNING = { 'What to change:': { phases: PHASES, ...choices('include', 'exclude') }, ...CODEMODS, ...READING };
const REPORTING = {
  'What to report:': {
    include: { ...CHOICE_SCHEMAS.include, description: 'List findings only in these files or folders' },
    exclude: { ...CHOICE_SCHEMAS.exclude, description: 'List no findings in these files or folders' },
  },
};

export const COMMANDS: Readonly<Record<CommandName, CommandSpec>> = {
  scan: {
    summary: 'Survey injection styles, cycles and faults',
    formats: ['text', 'json'],
    own: {},
    shared: { ...REPORTING, ...READING },
    examples: [['scan ../shop', 'See where a project stands']],
  },
  plan: {
    summary: 'Show the diffs and skips; change nothing',
    formats: ['text', 'json', 'markdown'],
    own: {
      stat: toggle('Give counts without the diffs'),
      out: text('A folder to write one patch for each phase into'),
      html: text('A file to write the plan to, as a self-contained page'),
    },
    shared: PLANNING,
    examples: [
      ['plan --html plan.html', 'Review the plan in a browser'],
      ['plan --include billing', 'See the diffs for one module'],
      ['plan --out patches', 'Get a patch for each phase'],
    ],
  },
  apply: {
    summary: 'Write the plan',
    formats: ['text', 'json'],
    own: {
      commit: toggle('Make one git commit for each phase that changes something'),
      run: text('Run this shell command after each phase; if it fails, take the phase back and stop'),
      allowDirty: toggle('Write although git has uncommitted changes'),
    },
    shared: PLANNING,
    examples: [
      ['apply --commit --run "mvn -q compile"', 'Compile and commit each phase'],
      ['apply --phases field-to-constructor', 'Write one phase'],
    ],
  },
  undo: {
    summary: 'Restore the files of the last apply',
    formats: ['text', 'json'],
    own: {},
    shared: {},
    examples: [['undo', 'Take the last apply back']],
  },
  check: {
    summary: 'Exit 1 if the plan would change anything',
    formats: ['text', 'json', 'sarif'],
    own: {
      baseline: text('Fail only on findings that this file does not list'),
      updateBaseline: toggle("Accept today's findings by writing them to the --baseline file"),
    },
    shared: PLANNING,
    examples: [
      ['check --baseline known.json', 'Fail CI on new findings only'],
      ['check --baseline known.json --update-baseline', "Accept today's findings"],
      ['check --format sarif > beanshift.sarif', 'Feed code scanning'],
    ],
  },
  verify: {
    summary: 'Exit 1 if a point gets another bean than it did in a git revision',
    formats: ['text', 'json'],
    own: { against: text('The branch, tag or commit to compare the working tree with (required)') },
    shared: { ...REPORTING, 'Assumptions:': choices('assumeUnique'), ...READING },
    examples: [['verify --against main', 'Prove a refactor kept the wiring']],
  },
  explain: {
    summary: 'Show which bean a point gets, and why',
    formats: ['text', 'json'],
    own: {},
    shared: {
      'What to try:': { phases: { ...PHASES, default: 'all' }, ...choices('include', 'exclude') },
      ...CODEMODS,
      ...READING,
    },
    examples: [['explain Orders.payment', 'Ask about one field']],
  },
};

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

export function outputFlags({ formats }: CommandSpec): Flags {
  return {
    format: { type: 'string', enum: formats, default: formats[0], description: 'What to print on stdout' },
    json: toggle('The same as --format json'),
    color: toggle('Colour the output even in a pipe; --no-color for none'),
  };
}
