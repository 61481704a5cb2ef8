import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { DEFAULT_PHASES } from '../../src/languages/codemods';
import { cached } from '../../src/support/collections';
import { javaFixtures } from '../support/java-fixtures';
import { type Files, projectOn, readTree, rewrite, SPRING, type SpringLine } from '../support/java-projects';
import { CHOSEN_LINES, Judge, type Launch } from './judge';
import { differences, faultsOf } from './verdict';

const judges = new Map<SpringLine, Judge>();
afterAll(() => Promise.all([...judges.values()].map((judge) => judge.close())));

describe.each(CHOSEN_LINES)('Spring %s', (line) => {
  const observe = (files: Files, launch: Launch) => cached(judges, line, () => new Judge(line)).observe(files, launch);

  for (const fixture of javaFixtures().filter(({ spring }) => spring.includes(line))) {
    test(fixture.name, async () => {
      const input = projectOn(line, fixture.input);
      const before = await observe(input, fixture);
      expect(faultsOf(before)).toEqual([]);

      // A fixture's own pom names one version, which need not be the one that runs.
      const options = 'pom.xml' in fixture.input ? { springVersion: SPRING[line].framework } : {};
      const outputs = [(await rewrite(input, fixture, options)).after];
      const stored = { ...input, ...fixture.output };
      if (line === '6.2' && !isDeepStrictEqual(stored, outputs[0])) outputs.push(stored);

      for (const output of outputs.filter((files) => !isDeepStrictEqual(files, input))) {
        const after = await observe(output, fixture);
        expect(differences(before, after, fixture.options.cycles === 'lazy')).toEqual([]);
      }
    });
  }

  if (line === '6.2') {
    test('the default plan of examples/shop', async () => {
      const files = Object.entries(readTree(join(__dirname, '../../examples/shop')));
      const input = Object.fromEntries(files.filter(([path]) => !path.startsWith('target/')));
      const launch = { boot: 'com.example.shop.ShopApplication' };
      const before = await observe(input, launch);
      expect(faultsOf(before)).toEqual([]);

      const { changed, after } = await rewrite(input, { phases: DEFAULT_PHASES, options: {} });
      expect(changed).not.toEqual({});
      expect(differences(before, await observe(after, launch))).toEqual([]);
    });
  }
});
