import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import runs from '../__testfixtures__/release-0.1.0/runs.json';
import surface from '../__testfixtures__/release-0.1.0/surface.json';
import { parseCommandLine } from '../bin/parse';
import manifest from '../package.json';
import * as api from '../src';
import { reasonsIn } from '../src/commands/results/words';
import { DEFAULT_CODEMOD_OPTIONS } from '../src/config/options';
import { DEFAULT_PHASES, PHASE_NAMES } from '../src/languages/codemods';
import { ENVIRONMENT, REPOSITORY, tempProject } from './support/cli';
import { pathOf, SHOP } from './support/shop';

jest.mock('../bin/version', () => ({ VERSION: '0' }));

const released = (name: string) => join(REPOSITORY, '__testfixtures__/release-0.1.0', name);

/** The repository before the release's `apply --commit`, or after it and with its journal. */
function repository(state: 'before' | 'after') {
  const project = tempProject();
  project.git('init', '--quiet', '--initial-branch=main');
  project.git('config', 'user.name', 'Test');
  project.git('config', 'user.email', 'test@example.invalid');
  const input = readFileSync(released('history.fast-export'));
  execFileSync('git', ['fast-import', '--quiet'], { cwd: project.root, env: ENVIRONMENT, input });
  project.git('reset', '--hard', state === 'after' ? 'main' : project.git('rev-list', '--max-parents=0', 'main'));
  const journal = { '.beanshift/journal.json': readFileSync(released('journal.json')), '.beanshift/.gitignore': '*\n' };
  return state === 'after' ? project.write(journal) : project;
}

/** Sentences and ids may change, and a list of codemods may grow at its end. Every other value must stay. */
function essentials(value: unknown, key = '') {
  if (['message', 'rule', 'id'].includes(key)) return expect.any(String);
  if (key === 'notes') return expect.any(Array);
  if (key === 'codemods') return expect.arrayContaining((value as object[]).map((item) => essentials(item)));
  if (Array.isArray(value)) return value.map((item) => essentials(item));
  if (typeof value !== 'object' || value === null) return value;
  return expect.objectContaining(
    Object.fromEntries(Object.entries(value).map(([name, own]) => [name, essentials(own, name)])),
  );
}

function expectAsReleased(project, line: keyof typeof runs) {
  const { status, stdout } = project.run(...line.split(' '), '--json');
  expect(JSON.parse(stdout)).toEqual(essentials(runs[line].document));
  expect(status).toBe(runs[line].status);
}

describe('with a config of the release', () => {
  const project = repository('before');

  test.each(['scan', 'plan', 'check', 'explain Orders.refunds', 'explain Invoices.card'] as const)(
    '%s gives the same document and exit code',
    (line) => expectAsReleased(project, line),
  );

  test('its baseline covers every finding', async () => {
    const { findings, baseline } = await api.check(project.root, { baseline: released('baseline.json') });
    expect(findings).toEqual([]);
    expect(baseline).toEqual({ known: runs.check.document.findings.length, gone: 0, updated: false });
  });

  test('apply writes the same files', () => {
    const own = repository('before');
    expectAsReleased(own, 'apply --commit');
    expect(own.snapshot()).toEqual(repository('after').snapshot());
  });

  test('verify gives the same difference', () => {
    const own = repository('after');
    const path = pathOf('billing.Invoices');
    expectAsReleased(own.write({ [path]: own.read(path).replace('"card"', '"cash"') }), 'verify --against main');
  });

  test('its journal undoes its files and commits', () => {
    const own = repository('after');
    expectAsReleased(own, 'undo');
    expect(own.snapshot()).toEqual(project.snapshot());
    expect(own.git('rev-parse', 'HEAD')).toBe(project.git('rev-parse', 'HEAD'));
    expect(own.git('status', '--porcelain')).toBe('');
  });
});

test.each(Object.entries(surface.flags))('%s has the flags that it had', (command, flags) => {
  let help = '';
  parseCommandLine([command, '--help'], (text) => (help += text));
  expect(help.match(/(?<=^ +(?:-\w, )?)--[a-z-]+/gm)).toEqual(expect.arrayContaining(flags));
});

test('defaults, codemods, skip codes and exports stay', () => {
  expect(DEFAULT_CODEMOD_OPTIONS).toEqual(expect.objectContaining(surface.defaults));
  expect(DEFAULT_PHASES).toEqual(surface.defaultPhases);
  expect(PHASE_NAMES).toEqual(expect.arrayContaining(surface.phases));
  expect(Object.keys(reasonsIn({}))).toEqual(expect.arrayContaining(surface.skipCodes));
  expect(Object.keys(api)).toEqual(expect.arrayContaining(surface.functions));
  expect(manifest.exports).toMatchObject(surface.packageExports);
});

test.each(surface.transforms)('dist/transforms/%s is still a jscodeshift transform', async (file) => {
  const { default: transform, parser } = jest.requireActual(join(REPOSITORY, 'dist/transforms', file));
  const source = SHOP[pathOf('billing.Payment')];
  expect(parser).toBe('ts');
  expect(await transform({ path: 'Payment.java', source }, {}, {})).toBe(source);
});
