import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { DEFAULT_PHASES } from '../../src/plan/options';
import { javaFixtures } from '../support/java-fixtures';
import { projectOn, readTree, rewrite, SPRING } from '../support/java-projects';
import { CHOSEN_LINES, Judge } from './judge';
import { differences, faultsOf } from './verdict';

describe.each(CHOSEN_LINES)('Spring %s', (line) => {
  let judge: Judge;
  beforeAll(() => {
    judge = new Judge(line);
  });
  afterAll(() => judge?.close());

  for (const fixture of javaFixtures().filter(({ spring }) => spring.includes(line))) {
    test(fixture.name, async () => {
      const input = projectOn(line, fixture.input);
      const before = await judge.observe(input, fixture);
      expect(faultsOf(before)).toEqual([]);

      // A fixture's own pom names one version, which need not be the one that runs.
      const options = 'pom.xml' in fixture.input ? { springVersion: SPRING[line].framework } : {};
      const outputs = [(await rewrite(input, fixture, options)).after];
      const stored = { ...input, ...fixture.output };
      if (line === '6.2' && !isDeepStrictEqual(stored, outputs[0])) outputs.push(stored);

      for (const output of outputs.filter((files) => !isDeepStrictEqual(files, input))) {
        const after = await judge.observe(output, fixture);
        expect(differences(before, after, fixture.options.cycles === 'lazy')).toEqual([]);
      }
    });
  }

  if (line === '6.2') {
    test('the default plan of examples/shop', async () => {
      const files = Object.entries(readTree(join(__dirname, '../../examples/shop')));
      const input = Object.fromEntries(files.filter(([path]) => !path.startsWith('target/')));
      const launch = { boot: 'com.example.shop.ShopApplication' };
      const before = await judge.observe(input, launch);
      expect(faultsOf(before)).toEqual([]);

      const { changed, after } = await rewrite(input, { phases: DEFAULT_PHASES, options: {} });
      expect(changed).not.toEqual({});
      expect(differences(before, await judge.observe(after, launch))).toEqual([]);
    });
  }
});
