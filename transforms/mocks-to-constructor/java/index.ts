import { isIgnored } from '../../../src/jvm/java/code/ignore-comments';
import { Rewrite } from '../../../src/jvm/java/edit/rewrite';
import { declarationOf } from '../../../src/jvm/java/model/types';
import type { Outcome, Skip } from '../../../src/plan/outcome';
import type { PhaseRequest } from '../../../src/plan/project';
import type { Codebase } from '../../../src/spring/codebase';
import { givenToFields, givenToLibraryBase, givenToParameter } from '../../../src/spring/mockito/injection';
import { mockitoSubjects, mocksFor, placeOfSubject, type Subject } from '../../../src/spring/mockito/subjects';
import { passingProblem, setUpProblem } from '../../../src/spring/mockito/test-problems';
import { argumentFor, type Construction, writeSetUp } from '../../../src/spring/mockito/write-set-up';
import { constructorsOf } from '../../../src/spring/points/constructors';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { groupBy } from '../../../src/support/collections';

/** `@InjectMocks Orders orders;` becomes `orders = new Orders(stock, mailer)` in the test's set-up. */
export function mocksToConstructor(codebase: Codebase, { canEdit }: PhaseRequest): Outcome {
  const constructions: Construction[] = [];
  const skips: Skip[] = [];
  for (const subject of codebase.once(mockitoSubjects)) {
    if (!subject.injectMocks || !canEdit(subject.test.file.path)) continue;
    const decision = decide(codebase, subject);
    if ('code' in decision) skips.push({ ...placeOfSubject(subject), ...decision });
    else constructions.push(decision);
  }
  const rewrite = new Rewrite(codebase.program);
  for (const [test, own] of groupBy(constructions, ({ subject }) => subject.test)) {
    rewrite.step(
      own.map(({ subject }) => placeOfSubject(subject)),
      (editorOf) => writeSetUp(codebase, editorOf(test.file), own),
    );
  }
  return { changes: rewrite.changes(), skips, notes: [] };
}

function decide(codebase: Codebase, subject: Subject): Construction | Obstacle {
  if (isIgnored(subject.test, subject.field)) return obstacle('ignored', 'A beanshift-ignore comment covers it.');
  const type = declarationOf(subject.type);
  if (!type) return obstacle('mockito', `The constructors of ${subject.variable.type} are not in the source.`);
  const [constructor, another] = constructorsOf(codebase, type);
  if (!constructor || another) {
    return obstacle('several-constructors', `${type.name} has several constructors.`, type.location);
  }

  const mocks = mocksFor(codebase, subject, subject.test);
  if (constructor.parameters.length === 0) {
    const isFilled = [...givenToFields(codebase, type, mocks).values()].some((given) => given !== 'nothing');
    if (isFilled || givenToLibraryBase(codebase, type, mocks, new Set())) {
      return obstacle(
        'still-field-injected',
        `${type.name} takes its mocks through fields, not through a constructor.`,
        type.location,
      );
    }
  }
  const parameters = constructor.parameters.map(({ variable }) => {
    const declared = codebase.program.type(variable.type, type);
    return { name: variable.name.text, declared, given: givenToParameter(codebase, declared, mocks) };
  });
  const problem =
    setUpProblem(codebase, subject, type, constructor) ??
    parameters
      .map(({ given, declared, name }) => passingProblem(codebase, subject, given, declared, name))
      .find(Boolean);
  if (problem) return obstacle('mockito', `${subject.test.name} cannot call the constructor itself: ${problem}.`);
  return {
    subject,
    arguments: parameters.map(({ given, declared }) => argumentFor(given, declared)),
    fields: new Map(),
  };
}
