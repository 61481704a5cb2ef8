import { resolveSettings } from '../../src/plan/settings';
import { DEFAULT_CODEMOD_OPTIONS } from '../../src/config/options';
import { CODEMODS, DEFAULT_PHASES } from '../../src/languages/codemods';
import { gitProject, tempProject } from '../support/cli';

const resolve = (root: string, options: object) => resolveSettings(root, options, CODEMODS);
const configOf = (content: object) => ({ 'beanshift.config.json': JSON.stringify({ version: 1, ...content }) });
const settingsOf = (config: object, options = {}) => resolve(tempProject(configOf(config)).root, options);
const PATHS = ['billing/src/Bill.java', 'billing/old/Old.java', 'web/billing/BillController.java', 'app/[id]/a.ts'];
const editable = (settings) => settings.phases.map((phase) => PATHS.filter(phase.canEdit));

test('without a config, the default plan may change every file', () => {
  const settings = resolve(tempProject().root, {});
  expect(settings.phases.map(({ name }) => name)).toEqual(DEFAULT_PHASES);
  expect(settings.phases[0].options).toEqual(DEFAULT_CODEMOD_OPTIONS);
  expect(editable(settings)[0]).toEqual(PATHS);
});

test('a flag beats the phase, which beats the top of the config', () => {
  const config = {
    maxInherited: 1,
    values: true,
    phases: ['explicit-bean-names', { name: 'field-to-constructor', maxInherited: 2, style: 'lombok' }],
  };
  const optionsWith = (flags) => settingsOf(config, flags).phases.map(({ options }) => options);
  expect(optionsWith({ maxInherited: undefined })).toMatchObject([
    { maxInherited: 1, values: true, style: 'constructor' },
    { maxInherited: 2, values: true, style: 'lombok' },
  ]);
  expect(optionsWith({ maxInherited: 0, values: false })[1]).toMatchObject({ maxInherited: 0, values: false });
});

test("a phase's options may be grouped", () => {
  const phases = [{ name: 'field-to-constructor', values: true, options: { cycles: 'lazy', style: 'lombok' } }];
  const { options } = settingsOf({ phases }, { style: 'constructor' }).phases[0];
  expect(options).toMatchObject({ values: true, cycles: 'lazy', style: 'constructor' });
});

test('--phases picks and orders the entries of the config, with their options', () => {
  const phases = [
    { name: 'field-to-constructor', include: ['billing'] },
    'explicit-bean-names',
    { name: 'field-to-constructor', include: ['web'] },
  ];
  const settings = settingsOf(
    { phases, exclude: ['**/old'] },
    { phases: ['resource-to-qualifier', 'field-to-constructor'] },
  );
  expect(editable(settings)).toEqual([[PATHS[0], PATHS[2], PATHS[3]], [PATHS[0]], [PATHS[2]]]);
});

test("a phase's exclusions add to the shared ones, and a flag replaces both", () => {
  const config = { exclude: ['app'], phases: [{ name: 'field-to-constructor', exclude: ['web'] }] };
  expect(editable(settingsOf(config))).toEqual([[PATHS[0], PATHS[1]]]);
  expect(editable(settingsOf(config, { exclude: ['billing'] }))).toEqual([[PATHS[2], PATHS[3]]]);
});

test.each([
  ['billing', [0, 1]],
  ['./billing/', [0, 1]],
  ['billing/**', [0, 1]],
  ['bill', []],
  ['**/billing', [0, 1, 2]],
  ['*Controller.java', [2]],
  ['Old.java', [1]],
  ['./Old.java', []],
  ['{web,app}', [2, 3]],
  ['app/[id]', [3]],
  ['.', [0, 1, 2, 3]],
])('the glob %s', (glob, matched) => {
  expect(editable(settingsOf({}, { include: [glob] }))[0]).toEqual(matched.map((index) => PATHS[index]));
});

test('an absolute glob is taken from the root, and a negated one is refused', () => {
  const project = tempProject();
  expect(editable(resolve(project.root, { include: [project.path('web')] }))[0]).toEqual([PATHS[2]]);
  expect(() => resolve(project.root, { include: ['!web'] })).toThrow(/"!web" is negated: use exclude/);
});

test('a config higher in the repository is found, and its paths start from its own folder', () => {
  const project = gitProject({ ...configOf({ include: ['server/web'], beans: 'ops/beans.json' }), 'server/a': '' });
  const settings = resolve(project.path('server'), {});
  expect(editable(settings)[0]).toEqual([PATHS[2]]);
  expect(settings.project.beans).toBe(project.path('ops/beans.json'));
  expect(editable(resolve(project.path('server'), { config: false }))[0]).toEqual(PATHS);
});

test('a config in a folder beside the project reaches into it', () => {
  const project = tempProject({ 'ops/web.json': '{ "version": 1, "include": ["../web"], "exclude": ["**/old"] }' });
  expect(editable(resolve(project.root, { config: project.path('ops/web.json') }))[0]).toEqual([PATHS[2]]);
});

test('a glob that starts with ** holds wherever the config is', () => {
  const project = tempProject({ 'ops/all.json': '{ "version": 1, "exclude": ["**/billing"] }' });
  expect(editable(resolve(project.root, { config: project.path('ops/all.json') }))[0]).toEqual([PATHS[3]]);
});

test('outside git, a config in a parent folder is not used', () => {
  const project = tempProject({ ...configOf({ style: 'lombok' }), 'server/a': '' });
  expect(resolve(project.path('server'), {}).shared.options.style).toBe('constructor');
});
