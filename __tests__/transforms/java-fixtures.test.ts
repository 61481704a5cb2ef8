import type { Skip } from '../../src/plan/outcome';
import { unique } from '../../src/support/collections';
import { javaFixtures } from '../support/java-fixtures';
import { projectOn, rewrite } from '../support/java-projects';

function describeSkip(skip: Skip): string {
  const simpleName = skip.class.split(/[.$]/).at(-1);
  return `${simpleName}${skip.member && `.${skip.member}`}=${skip.code}`;
}

test.each(javaFixtures())('$name', async (fixture) => {
  const { plan, changed, after } = await rewrite(projectOn('6.2', fixture.input), fixture);
  expect(plan.problems).toEqual([]);

  if (process.env.UPDATE_FIXTURES) fixture.saveOutput(changed);
  else expect(changed).toEqual(fixture.output);

  const skips = plan.phases.flatMap((phase) => phase.skipped.map(describeSkip));
  expect(unique(skips).sort()).toEqual([...fixture.skips].sort());

  expect((await rewrite(after, fixture)).changed).toEqual({});
});
