import { classPathList } from './class-path';
import { unique } from '../../src/support/collections';
import { type Files, pomFor, rewrite } from '../support/java-projects';
import { CHOSEN_LINES, Judge } from './judge';
import { type HazardCase, UNSEEN_BEANS } from './unseen-beans';
import { differences, faultsOf } from './verdict';

const LINE = '6.2';
const PLANS = [
  ['field-to-constructor'],
  ['qualifier-to-resource', 'autowired-to-resource'],
  ['resource-to-qualifier'],
  ['explicit-bean-names'],
] as const;
const PACKAGES = `jakarta.annotation java.lang.annotation java.util java.util.concurrent lib.Storage
  org.springframework.beans.factory.annotation org.springframework.beans.factory.config
  org.springframework.beans.factory.support org.springframework.context org.springframework.context.support
  org.springframework.context.annotation org.springframework.stereotype`.split(/\s+/);

function projectOf({ code, files = {} }: HazardCase): Files {
  const imports = PACKAGES.map((name) => `import ${name}.*;`).join('\n');
  const sources = Object.entries({ 'app/App.java': code, ...files }).map(([path, text]) =>
    path.endsWith('.java')
      ? [`src/main/java/${path}`, `package ${path.split('/').slice(0, -1).join('.')};\n${imports}\n${text}\n`]
      : [`src/main/resources/${path}`, text],
  );
  const library = '<dependency><groupId>lib</groupId><artifactId>lib</artifactId><version>1</version></dependency>';
  return { 'pom.xml': pomFor(LINE).replace('</dependencies>', `${library}$&`), ...Object.fromEntries(sources) };
}

(CHOSEN_LINES.includes(LINE) ? describe : describe.skip)('every phase keeps the wiring, with jars and without', () => {
  let judge: Judge;
  beforeAll(() => (judge = new Judge(LINE)));
  afterAll(() => judge.close());

  test.each(Object.entries(UNSEEN_BEANS))('%s', async (_, hazard) => {
    const input = projectOf(hazard);
    const before = await judge.observe(input, hazard);
    expect(faultsOf(before)).toEqual([]);

    const results = [];
    for (const classpath of [classPathList(LINE), false as const]) {
      for (const phases of PLANS) results.push(await rewrite(input, { phases, options: {} }, { classpath }));
    }
    for (const changed of unique(results.map((result) => JSON.stringify(result.changed)))) {
      const found =
        changed === '{}' ? [] : differences(before, await judge.observe({ ...input, ...JSON.parse(changed) }, hazard));
      expect(found.length > 0 ? [...found, changed] : found).toEqual([]);
    }
    const moved = results[0]!.plan.phases[0]!.changed.map(
      (place) => `${place.class.split('.').at(-1)}.${place.member}`,
    );
    expect(moved).toEqual(expect.arrayContaining(hazard.moves ?? []));
  });
});
