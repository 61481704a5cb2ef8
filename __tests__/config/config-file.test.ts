import { writeFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import schema from '../../beanshift.schema.json';
import { loadConfig } from '../../src/config/config-file';
import { validate } from '../../src/config/validate';
import { DEFAULT_CODEMOD_OPTIONS } from '../../src/config/options';
import { DEFAULT_PHASES, PHASE_NAMES } from '../../src/languages/codemods';
import { UserError } from '../../src/support/user-error';
import { tempProject } from '../support/cli';
import { samples } from '../support/samples';

const load = (content: string | Buffer) =>
  loadConfig(tempProject({ 'beanshift.config.json': content }).root, undefined);

test.each([
  ['{}', 'json: the key "version" is missing. Valid values: 1.'],
  ['{"version": 2}', 'version: unknown value 2. Valid: 1.'],
  ['[]', 'expected an object, not [].'],
  ['null', 'expected an object, not null.'],
  ['{"version": 1, "exlude": []}', 'unknown key "exlude". Did you mean "exclude"?'],
  ['{"version": 1, "max-inherited": 2}', 'Did you mean "maxInherited"?'],
  ['{"version": 1, "run": "make"}', 'unknown key "run". Valid:'],
  ['{"version": 1, "include": "src"}', 'include: expected a list, not "src".'],
  ['{"version": 1, "springVersion": 6.1}', 'springVersion: expected a string, not 6.1.'],
  ['{"version": 1, "springVersion": "soon"}', 'springVersion: expected a value like 5.3 or 6.2.4, not "soon".'],
  ['{"version": 1, "classpath": true}', 'classpath: unknown value true. Valid: false.'],
  ['{"version": 1, "maxInherited": -1}', 'maxInherited: expected 0 or more, not -1.'],
  ['{"version": 1, "phases": []}', 'phases: must not be empty.'],
  ['{"version": 1, "phases": [3]}', 'phases[0]: expected a string or an object, not 3.'],
  ['{"version": 1, "phases": ["bean-names"]}', 'Did you mean "explicit-bean-names"?'],
  [
    '{"version": 1, "phases": [{"name": "field-to-constructor", "style": "lombk"}]}',
    'phases[0].style: unknown value "lombk". Did you mean "lombok"? Valid: constructor, lombok.',
  ],
  ['{"version": 1, "workers": 0}', 'workers: expected 1 or more, not 0.'],
  ['{"version": 1, "options": {"cycles": "lazy"}}', 'unknown key "options". Put "cycles" in its place.'],
  [
    '{"version": 1, "phases": [{"name": "field-to-constructor", "options": {"cycle": "lazy"}}]}',
    'phases[0].options: unknown key "cycle". Did you mean "cycles"?',
  ],
  ['{\n"version": 1\n"values": true}', 'beanshift.config.json:3: not valid JSON (comma expected).'],
  ['{\n"version": \n<<<<<<< HEAD\n}', 'beanshift.config.json:3: not valid JSON'],
  ['', 'not valid JSON (it is empty)'],
])('%j is refused in one line', (content, complaint) => {
  expect(() => load(content)).toThrow(UserError);
  expect(() => load(content)).toThrow(complaint);
  expect(() => load(content)).toThrow(/^.*beanshift\.config\.json.*$/);
});

test.each(['utf8', 'utf16le'] as const)('a config in %s with a byte-order mark is read', (encoding) => {
  const content = Buffer.from('\ufeff{\r\n"version": 1, "include": ["订单"]\r\n}', encoding);
  expect(load(content).choices.include).toEqual(['订单']);
});

test('comments and trailing commas are allowed', () => {
  expect(load('// Ours\n{ "version": 1, "exclude": ["**/old/**/*.java",], }').choices.exclude).toEqual([
    '**/old/**/*.java',
  ]);
});

test('a named config that is missing is an error', () => {
  const project = tempProject();
  expect(() => loadConfig(project.root, project.path('no.json'))).toThrow(/no\.json: it does not exist/);
});

// `UPDATE_FIXTURES=1 npx jest config-file` writes the names of the codemods into the schema, for editors.
if (process.env.UPDATE_FIXTURES) {
  schema.definitions.phaseName.enum = [...PHASE_NAMES];
  schema.properties.phases.default = DEFAULT_PHASES;
  writeFileSync(require.resolve('../../beanshift.schema.json'), JSON.stringify(schema, null, 2));
}

describe('the published schema', () => {
  test('has the phases, options and defaults of the planner', () => {
    expect(schema.definitions.phaseName.enum).toEqual(PHASE_NAMES);
    expect(schema.properties.phases.default).toEqual(DEFAULT_PHASES);
    for (const [key, value] of Object.entries(DEFAULT_CODEMOD_OPTIONS)) {
      expect(schema.definitions[key].default).toBe(value);
      expect(schema.properties).toHaveProperty(key);
      expect(schema.definitions.phase.properties).toHaveProperty(key);
      expect(schema.definitions.options.properties).toHaveProperty(key);
    }
  });

  test('is judged by our validator as by Ajv', () => {
    const isValid = new Ajv().compile(schema);
    const value = fc.constantFrom(0, 1, -1, 1.5, '', 'lazy', 'lombok', true, null, [], ['a'], [''], [1], {});
    const objectOf = (keys: object) =>
      fc.dictionary(fc.constantFrom('other', ...Object.keys(keys)), value, { maxKeys: 1, noNullPrototype: true });
    const name = fc.constantFrom('other', ...PHASE_NAMES);
    const entry = fc
      .tuple(name, objectOf(schema.definitions.phase.properties))
      .map(([name, own]) => ({ name, ...own }));
    const config = fc
      .tuple(fc.array(fc.oneof(name, entry), { maxLength: 2 }), objectOf(schema.properties))
      .map(([phases, own]) => ({ version: 1, phases, ...own }));

    const verdicts = fc.sample(config, { seed: 1, numRuns: samples(3000) }).map((sample) => {
      const check = () => validate(sample, schema, 'config');
      if (isValid(sample)) expect(check).not.toThrow();
      else expect(check).toThrow(UserError);
      return isValid(sample);
    });
    expect(new Set(verdicts)).toEqual(new Set([true, false]));
  });
});
