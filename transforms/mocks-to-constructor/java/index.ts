import { Rewrite } from '../../../src/jvm/java/edit/rewrite';
import { declarationOf } from '../../../src/jvm/symbols/types';
import type { Outcome, Skip } from '../../../src/plan/outcome';
import type { PhaseRequest } from '../../../src/plan/project';
import { givenToConstructor, givenToFields, givenToLibraryBase } from '../../../src/spring/mockito/injection';
import { mockitoSubjects, mocksFor, placeOfSubject, type Subject } from '../../../src/spring/mockito/subjects';
import { constructorsOf } from '../../../src/spring/points/constructors';
import type { Codebase } from '../../../src/spring/project/codebase';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { groupBy } from '../../../src/support/collections';
import { ignoredObstacle } from '../../shared/java/exclusions';
import { passingProblem, setUpProblem } from '../../shared/java/set-up-problems';
import { argumentFor, type Construction, writeSetUp } from '../../shared/java/write-set-up';

/** `@InjectMocks Orders orders;` becomes `orders = new Orders(stock, mailer)` in the test's set-up. */
export function mocksToConstructor(codebase: Codebase, { canEdit, withheld }: PhaseRequest): Outcome {
  const constructions: Construction[] = [];
  const skips: Skip[] = [];
  for (const subject of codebase.once(mockitoSubjects)) {
    if (!subject.injectMocks || !canEdit(subject.test.file.path)) continue;
    const decision =
      ignoredObstacle(subject.test, subject.field) ?? withheld?.(placeOfSubject(subject)) ?? decide(codebase, subject);
    if ('code' in decision) skips.push({ ...placeOfSubject(subject), ...decision });
    else constructions.push(decision);
  }
  const rewrite = new Rewrite(codebase);
  for (const [test, own] of groupBy(constructions, ({ subject }) => subject.test)) {
    rewrite.step(
      own.map(({ subject }) => placeOfSubject(subject)),
      (editorOf) => writeSetUp(codebase, editorOf(test), own),
    );
  }
  return { changes: rewrite.changes(), skips, notes: [] };
}

export function pending(codebase: Codebase): number {
  return codebase.once(mockitoSubjects).filter(({ injectMocks }) => injectMocks).length;
}

function decide(codebase: Codebase, subject: Subject): Construction | Obstacle {
  const type = declarationOf(subject.type);
  if (!type) return obstacle('mockito', `The constructors of ${subject.field.typeText} are not in the source.`);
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
  const parameters = givenToConstructor(codebase, constructor, mocks);
  const problem =
    setUpProblem(codebase, subject, type, constructor) ??
    parameters.map((passed) => passingProblem(codebase, subject, passed)).find(Boolean);
  if (problem) return obstacle('mockito', `${subject.test.name} cannot call the constructor itself: ${problem}.`);
  return {
    subject,
    arguments: parameters.map(argumentFor),
    fields: new Map(),
  };
}
