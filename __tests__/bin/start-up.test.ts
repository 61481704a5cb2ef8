import { beanshift, tempProject } from '../support/cli';
import { SHOP } from '../support/shop';

test('a text plan of Java loads no other command, format or language', () => {
  const project = tempProject(SHOP);
  const probe = tempProject({
    'probe.cjs': "process.on('exit', () => console.error(JSON.stringify(Object.keys(require.cache))));",
  });
  const { stderr } = beanshift(['plan', project.root], {
    env: { NODE_OPTIONS: `--require "${probe.path('probe.cjs')}"` },
  });
  const loaded: string[] = JSON.parse(stderr);
  expect(loaded).toContainEqual(expect.stringMatching(/report.text.plan\.js$/));
  const unneeded =
    /report.(html|markdown|sarif)|src.commands.(check|verify|explain|apply)|@babel|jscodeshift|levenshtein/;
  expect(loaded.filter((path) => unneeded.test(path))).toEqual([]);
});
