import { symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { openWorkspace } from '../../src/workspace/reading/disk-workspace';
import { type Files, gitProject, tempProject } from '../support/cli';
import { samples } from '../support/samples';

const empty = (...paths: string[]): Files => Object.fromEntries(paths.map((path) => [path, '']));
const sources = (root: string) => openWorkspace(root).paths.filter((path) => /\.(java|ts|js)$/.test(path));

describe('build output', () => {
  test('is passed over, but not a package or a module of the same name', () => {
    const kept = [
      'build/src/main/java/Module.java',
      'gradle-module/src/main/java/com/acme/build/Builder.java',
      'java/com/acme/out/Port.java',
      'src/main/java/com/acme/target/Target.java',
      'web/bin/run.ts',
      'web/packages/build/index.ts',
      'web/src/out/port.ts',
    ];
    const output = [
      '.beanshift/rescued/A.java',
      'build/target/Generated.java',
      'eclipse/bin/Copy.java',
      'gradle-module/build/generated/Generated.java',
      'out/production/Generated.java',
      'src/services/billing/target/Generated.java',
      'target/generated-sources/Generated.java',
      'web/dist/src/main.js',
      'web/src/node_modules/library/index.js',
    ];
    const markers = ['eclipse/.classpath', 'src/services/billing/pom.xml', 'web/package.json', 'web/dist/package.json'];
    expect(sources(tempProject(empty(...kept, ...output, ...markers)).root)).toEqual(kept);
  });

  test('is not looked for when the folder is itself a package', () => {
    const project = tempProject(empty('src/main/java/acme/build/A.java', 'src/out/a.ts'));
    expect(sources(project.path('src/main/java/acme'))).toEqual(['build/A.java']);
    expect(sources(project.path('src'))).toContain('out/a.ts');
  });
});

describe('.gitignore', () => {
  test('counts outside git, and a deeper file can take a rule back', () => {
    const project = tempProject({
      '.gitignore': '\ufeffgenerated/\r\n/Top.java\r\n',
      'a [1]/.gitignore': '!generated/\nOld*.java\n',
      ...empty('Top.java', 'generated/A.java', 'a [1]/Top.java', 'a [1]/generated/B.java', 'a [1]/b/OldC.java'),
    });
    expect(sources(project.root)).toEqual(['a [1]/Top.java', 'a [1]/generated/B.java']);
  });

  test('counts from above the folder, up to the top of the repository', () => {
    const outer = tempProject({ '.gitignore': 'Kept.java\n' });
    outer.git('init', '--quiet', 'top');
    outer.write({
      'top/.git/info/exclude': 'Mine.java\n',
      'top/.gitignore': '/apps/shop/Gone.java\n',
      'top/apps/.gitignore': 'Also.java\n',
      ...empty(...['Kept', 'Mine', 'Gone', 'Also'].map((name) => `top/apps/shop/${name}.java`)),
    });
    expect(sources(outer.path('top/apps/shop'))).toEqual(['Kept.java']);
  });

  test('does not hide the folder that was asked for', () => {
    const project = gitProject({ '.gitignore': 'scratch/\n', 'scratch/shop/A.java': '' });
    expect(sources(project.path('scratch/shop'))).toEqual(['A.java']);
  });

  test('does not hide a tracked file', () => {
    const project = gitProject(empty('src/acme/build/A.java')).write({
      '.gitignore': 'build/\n',
      'src/acme/build/B.java': '',
    });
    expect(sources(project.root)).toEqual(['src/acme/build/A.java']);
  });

  test('any rules hide what they hide from git', () => {
    const folders = ['', 'a/', 'a/b/', 'a/b/a/', 'b/', 'b/Ab/'];
    const files = folders.flatMap((folder) => ['A.java', 'ab.java', 'c.ts', '订 单.ts'].map((name) => folder + name));
    // Starting git is what takes the time, so each run tries the top and seven folders that its rules do not reach.
    const trees = ['', ...[1, 2, 3, 4, 5, 6, 7].map((number) => `tree${number}/`)];
    const project = gitProject().write(empty(...trees.flatMap((tree) => files.map((file) => tree + file))));
    const name = fc.constantFrom(
      'a',
      'b',
      'a*',
      '*',
      '**',
      '*.java',
      '[Ac].*',
      '?.ts',
      'ab.java',
      'Ab',
      '订 单.ts',
      '\\c.ts',
    );
    const rule = fc
      .tuple(
        fc.constantFrom('', '', '!'),
        fc.constantFrom('', '', '/'),
        fc.array(name, { minLength: 1, maxLength: 2 }),
        fc.constantFrom('', '', '/', ' '),
      )
      .map(([negation, anchor, names, end]) => negation + anchor + names.join('/') + end);
    const rules = fc.array(rule, { maxLength: 3 }).map((lines) => lines.join('\n'));
    fc.assert(
      fc.property(fc.tuple(...trees.map(() => fc.tuple(rules, rules, rules))), (sets) => {
        sets.forEach(([top, middle, deep], index) => {
          const tree = trees[index]!;
          const first = tree ? top : `${top}\n!/tree*/\n!/tree*/**`;
          project.write({
            [`${tree}.gitignore`]: first,
            [`${tree}a/.gitignore`]: middle,
            [`${tree}a/b/.gitignore`]: deep,
          });
        });
        const seenByGit = project.git('ls-files', '-z', '--others', '--exclude-standard').split('\0').filter(Boolean);
        expect(openWorkspace(project.root).paths).toEqual(seenByGit.sort());
      }),
      { seed: 20_260_104, numRuns: samples(25) },
    );
  });
});

describe('symbolic links', () => {
  test('are never followed, and those that loop or leave the project are reported', () => {
    const outside = tempProject({ 'Outside.java': 'class Outside {}' });
    const project = tempProject(empty('src/A.java'));
    const links = {
      'src/Alias.java': 'A.java',
      'src/up': '..',
      'src/self': 'self',
      'src/elsewhere': outside.root,
      'src/Outside.java': outside.path('Outside.java'),
      'src/Dangling.java': 'Missing.java',
      node_modules: outside.root,
    };
    for (const [link, target] of Object.entries(links)) symlinkSync(target, project.path(link));

    const workspace = openWorkspace(project.root);
    expect(workspace.paths.filter((path) => workspace.read(path) !== undefined)).toEqual(['src/A.java']);
    expect(Object.fromEntries(workspace.problems.map(({ file, message }) => [file, message]))).toEqual({
      'src/up': expect.stringContaining('loop'),
      'src/self': expect.stringContaining('loop'),
      'src/elsewhere': expect.stringContaining('out of the project'),
      'src/Outside.java': expect.stringContaining('out of the project'),
      'src/Dangling.java': expect.stringContaining('does not exist'),
    });
  });

  test('may lead to the project itself', () => {
    const project = tempProject(empty('real/A.java'));
    symlinkSync('real', project.path('link'));
    expect(openWorkspace(project.path('link'))).toMatchObject({ root: project.path('real'), paths: ['A.java'] });
  });
});
