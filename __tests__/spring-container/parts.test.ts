import { gitProject } from '../support/cli';
import { pomFor } from '../support/java-projects';
import { TANGLED, TANGLED_FLAGS } from '../support/modules';
import { Judge } from './judge';
import { differences, faultsOf } from './verdict';

const judge = new Judge('6.2');
afterAll(() => judge.close());

/** The judge builds one module, so it is given the sources of all. */
function observe(files: Record<string, string>) {
  const sources = Object.entries(files).filter(([path]) => path.endsWith('.java'));
  const flat = sources.map(([path, text]) => [path.slice(path.indexOf('src/')), text]);
  return judge.observe({ 'pom.xml': pomFor('6.2'), ...Object.fromEntries(flat) });
}

test.each(['module', 'package'])(
  'each commit of --by %s compiles, starts in any order and passes its tests',
  async (by) => {
    const before = await observe(TANGLED);
    expect(faultsOf(before)).toEqual([]);
    const project = gitProject(TANGLED);
    const { commits } = project.json('apply', '--commit', '--by', by, ...TANGLED_FLAGS);
    expect(commits.length).toBeGreaterThan(1);
    for (const { id, part } of commits) {
      project.git('checkout', '--quiet', id);
      expect([part, differences(before, await observe(project.snapshot()), true)]).toEqual([part, []]);
    }
  },
);

test('some of the packages would not, alone', async () => {
  const before = await observe(TANGLED);
  const project = gitProject(TANGLED);
  project.json('apply', ...TANGLED_FLAGS);
  const after = Object.entries(project.snapshot());
  const faults: string[] = [];
  for (const name of ['carts', 'checks', 'mail', 'news', 'tills']) {
    const alone = after.filter(([path]) => path.includes(`/app/${name}/`));
    faults.push(...differences(before, await observe({ ...TANGLED, ...Object.fromEntries(alone) }), true));
  }
  expect(faults).toEqual(
    expect.arrayContaining([/does not compile/, /does not boot/].map((text) => expect.stringMatching(text))),
  );
});
