import { Rewrite } from '../../../src/jvm/java/edit/rewrite';
import { named } from '../../../src/jvm/symbols/annotations';
import { hasModifier } from '../../../src/jvm/symbols/declared';
import { simpleName } from '../../../src/jvm/symbols/names';
import type { UseSite } from '../../../src/jvm/symbols/program';
import type { Annotation, TypeSymbol } from '../../../src/jvm/symbols/symbols';
import { CONFIGURATION_PROPERTIES } from '../../../src/libraries/spring/boot';
import { AUTOWIRED } from '../../../src/libraries/spring/framework';
import type { Location, Outcome, Skip } from '../../../src/plan/outcome';
import type { PhaseRequest } from '../../../src/plan/project';
import { type Constructor, constructorsOf } from '../../../src/spring/points/constructors';
import { LombokClass } from '../../../src/spring/points/lombok';
import { placeOf } from '../../../src/spring/points/members';
import type { Codebase } from '../../../src/spring/project/codebase';
import { foreignCreator, unmanagedObstacle } from '../../../src/spring/safety/instantiators';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { ignoredObstacle } from '../../shared/java/exclusions';

/** Takes `@Autowired` off a sole constructor, which Spring calls anyway. */
export function redundantAutowired(codebase: Codebase, { canEdit, withheld }: PhaseRequest): Outcome {
  const rewrite = new Rewrite(codebase);
  const skips: Skip[] = [];
  for (const type of codebase.typesUsing([AUTOWIRED]).filter(({ file }) => canEdit(file.path))) {
    const [constructor, another] = constructorsOf(codebase, type);
    const marker = constructor && !another && named(constructor.annotations, AUTOWIRED);
    if (!marker) continue;
    const place = placeOf(type, '', marker.start);
    const reason =
      ignoredObstacle(type, constructor.written) ?? withheld?.(place) ?? whyNeeded(codebase, type, constructor, marker);
    if (reason) skips.push({ ...place, ...reason });
    else rewrite.step([place], (editorOf) => editorOf(type).removeAnnotation(marker));
  }
  return { changes: rewrite.changes(), skips, notes: [] };
}

function whyNeeded(
  codebase: Codebase,
  type: TypeSymbol,
  { written }: Constructor,
  marker: Annotation,
): Obstacle | undefined {
  const needed = (why: string, culprit?: Location): Obstacle => obstacle('annotation-needed', why, culprit);
  if (codebase.isTest(type)) {
    return obstacle('test-class', 'JUnit has Spring fill a constructor only if it is annotated.');
  }
  if (!written) return obstacle('lombok', 'Lombok puts the annotation on the constructor that it generates.');
  if (codebase.platformOf(type).isAtLeast(4, 3) === false) {
    return needed('Before 4.3 Spring calls only an annotated constructor.');
  }
  if (
    [...codebase.hierarchy.ancestry(type)].some((one) => named(codebase.annotationsOf(one), CONFIGURATION_PROPERTIES))
  ) {
    return needed('Without it Spring Boot binds the parameters from properties.');
  }
  if (marker.attributes.size > 0) return needed('It says whether the constructor is required.');
  if (type.outer && hasModifier(written, 'private')) {
    return needed('The compiler may add a second constructor for the outer class to call.');
  }
  const reader = codebase.once(constructorReader);
  if (reader) {
    return needed('Code in the project looks for @Autowired on constructors.', reader.file.locate(reader.offset));
  }
  if (new LombokClass(codebase, type).hasHiddenConstructor) {
    return obstacle('lombok', 'Lombok adds a private constructor without parameters.');
  }
  return foreignCreator(codebase, type) ?? unmanagedObstacle(codebase, type);
}

function constructorReader({ program }: Codebase): UseSite | undefined {
  const listsConstructors = ({ file }: UseSite): boolean =>
    ['getConstructors', 'getDeclaredConstructors', 'Constructor'].some((word) => file.mentions(word));
  return program.usesOf(simpleName(AUTOWIRED)).find(listsConstructors);
}
