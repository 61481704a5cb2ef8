import { spawnSync } from 'node:child_process';
import { beanshift, tempProject } from '../support/cli';
import { SHOP } from '../support/shop';

/** Plans with a script loaded first, and gives what that prints. */
function probed(script: string, files: Record<string, string> = {}): string[] {
  const project = tempProject({ ...SHOP, ...files });
  const probe = tempProject({ 'probe.cjs': script });
  const { stderr } = beanshift(['plan', project.root], {
    env: { NODE_OPTIONS: `--require "${probe.path('probe.cjs')}"` },
  });
  return JSON.parse(stderr);
}

const LIST_MODULES = "process.on('exit', () => console.error(JSON.stringify(Object.keys(require.cache))));";

test('a text plan of Java loads no other command, format or language', () => {
  const loaded = probed(LIST_MODULES);
  expect(loaded).toContainEqual(expect.stringMatching(/report.text.plan\.js$/));
  const unneeded =
    /report.(html|markdown|sarif)|src.commands.(check|verify|explain|apply)|@babel|jscodeshift|levenshtein/;
  expect(loaded.filter((path) => unneeded.test(path))).toEqual([]);
});

test('scripts without decorators load no container and no reader', () => {
  const loaded = probed(LIST_MODULES, { 'web/menu.js': 'export const items = [];' });
  expect(loaded).toContainEqual(expect.stringMatching(/typescript.precondition\.js$/));
  expect(loaded.filter((path) => /typescript.(containers|readers|model)/.test(path))).toEqual([]);
});

describe('V8 prints an error for a flag that it lacks, so', () => {
  const flagsOn = (node: string) =>
    probed(`
      Object.defineProperty(process.versions, 'node', { value: '${node}' });
      const flags = [];
      require('node:v8').setFlagsFromString = (text) => flags.push(...text.split(' '));
      process.on('exit', () => console.error(JSON.stringify(flags)));`).map(
      (flag) => flag.replace(/^--no-/, '--').split('=')[0],
    );

  test('the running Node has each flag that it is given', () => {
    const known = spawnSync(process.execPath, ['--v8-options'], { encoding: 'utf8' }).stdout.match(/^ {2}--[\w-]+/gm)!;
    expect(known.map((flag) => flag.trim())).toEqual(expect.arrayContaining(flagsOn(process.versions.node)));
  });

  test('a flag that was dropped goes only to the Node that has it', () => {
    const [older, newer] = [flagsOn('20.11.0'), flagsOn('22.1.0')];
    expect(older.filter((flag) => !newer.includes(flag))).toEqual(['--interrupt-budget']);
  });

  test('a Node that was not tried gets none', () => {
    expect(flagsOn('99.0.0')).toEqual([]);
  });
});
