import { named } from '../../jvm/symbols/annotations';
import { simpleName } from '../../jvm/symbols/names';
import type { Annotation } from '../../jvm/symbols/symbols';
import { AUTOWIRED, LAZY, VALUE } from '../../libraries/spring/framework';
import { INJECT, NAMED, RESOURCE, RESOURCES } from '../../libraries/standard/injection';
import type { Skip } from '../../plan/outcome';
import { unique } from '../../support/collections';
import { nameOf } from '../beans/bean';
import { type InjectedMember, injectedMembers, isStatic, markersAmong, placeOf } from '../points/members';
import { isQualifier } from '../points/qualifiers';
import type { Codebase } from '../project/codebase';
import { describe } from '../resolution/describe';
import { beanThatShowsLate, certainFailure } from '../resolution/possible-choices';
import { injectionsOf } from '../wiring/injections';
import { foreignCreator, unmanagedObstacle } from './instantiators';
import { obstacle, type Obstacle, skipsOf } from './obstacle';

export function editableMembers(codebase: Codebase, canEdit: (path: string) => boolean): InjectedMember[] {
  return [...codebase.once(injectedMembers)].flatMap(([type, members]) => (canEdit(type.file.path) ? members : []));
}

/** What, in Spring's view, keeps every codemod away from an injected member. */
export function memberObstacle(codebase: Codebase, member: InjectedMember): Obstacle | undefined {
  const { owner } = member;

  if (isStatic(member)) return obstacle('static-member', 'Spring does not inject static members.');
  if (codebase.isTest(owner)) {
    return obstacle('test-class', `${owner.name} is test code, whose container is put together by the test.`);
  }
  return (
    annotationObstacle(codebase, member) ??
    dynamicLookup(member) ??
    foreignCreator(codebase, owner) ??
    unmanagedObstacle(codebase, owner) ??
    wiringObstacle(codebase, member)
  );
}

function annotationObstacle(codebase: Codebase, member: InjectedMember): Obstacle | undefined {
  const { marker, annotations, points, owner } = member;
  const platform = codebase.platformOf(owner);
  const all = unique([...annotations, ...points.flatMap((point) => point.annotations)]);
  const ignored = [marker, ...all.filter(({ name }) => NAMED.includes(name))].find((annotation) =>
    platform.ignores(annotation),
  );
  if (ignored) {
    return obstacle('inert-annotation', `Spring ${platform.version!.join('.')} does not act on ${ignored.name}.`);
  }
  if (member.kind === 'lombok-setter') {
    return obstacle('lombok', 'It is injected through a setter that Lombok generates.');
  }
  if (!annotations.includes(marker)) {
    return obstacle('unknown-annotation', `It gets @${marker.simpleName} through another annotation.`);
  }
  const markers = markersAmong(annotations);
  if (markers.length > 1 && !(marker.name === VALUE && markers.length === 2 && named(markers, AUTOWIRED, ...INJECT))) {
    return obstacle(
      'unknown-annotation',
      `It has both @${markers[0]!.simpleName} and @${markers[1]!.simpleName}, and is injected twice.`,
    );
  }
  const unknown = all.find((annotation) => !isUnderstood(codebase, annotation));
  return unknown && obstacle('unknown-annotation', `@${unknown.simpleName} may have a say in which bean it gets.`);
}

function isUnderstood(codebase: Codebase, annotation: Annotation): boolean {
  if (annotation.name === LAZY || markersAmong([annotation]).length > 0) return true;
  if (annotation.declaration) {
    const carried = codebase.program.withMeta([annotation]);
    return !named(carried, LAZY) && markersAmong(carried).length === 0;
  }
  return isQualifier(codebase, annotation) || codebase.libraries.that('harmlessAnnotations').has(annotation.type);
}

function dynamicLookup({ points }: InjectedMember): Obstacle | undefined {
  const { dynamic, name } = points[0]!.request;
  if (dynamic === 'jndi') return obstacle('jndi', 'It is looked up in JNDI, not among the beans.');
  if (dynamic === 'placeholder') {
    return obstacle('placeholder', `The name "${name}" is resolved at run time, which only @Resource does.`);
  }
  return dynamic && obstacle('unknown-name', `The value of ${name} is not in the source.`);
}

function wiringObstacle(codebase: Codebase, { points }: InjectedMember): Obstacle | undefined {
  for (const point of points) {
    const injections = injectionsOf(codebase, point);
    const late = injections.map(({ lookup }) => beanThatShowsLate(lookup)).find(Boolean);
    if (late) {
      const message = `What it gets depends on whether ${nameOf(late)} is created before it, as its @Bean method declares a wider type than it makes.`;
      return obstacle('creation-order', message, late.locate?.());
    }
    const failures = injections.map(({ lookup }) => certainFailure(lookup));
    // Where it fails in only some applications, those presumably do not create the bean.
    const [failure] = failures;
    if (!failure || failures.includes(undefined)) continue;
    return obstacle(
      failure.rule === 'ambiguous' ? 'ambiguous' : 'no-bean',
      `As the source stands it gets ${describe(failure)}.`,
    );
  }
  return undefined;
}

/** Injection annotations that are not on a member of a named class: on the class itself, inside a method, or in another JVM language. */
export function strayAnnotationSkips(
  codebase: Codebase,
  markers: readonly string[],
  canEdit: (path: string) => boolean,
): Skip[] {
  const simpleNames = markers.map(simpleName);
  const local = unique(simpleNames.flatMap((name) => codebase.program.filesMentioning(name)))
    .filter((file) => canEdit(file.path) && !file.isBroken)
    .flatMap((file) => codebase.program.source(file).localMembers(simpleNames))
    .filter(({ annotation }) => markers.includes(annotation.name))
    .map(({ name, owner, annotation }) => ({
      ...placeOf(owner, name, annotation.start),
      ...obstacle('not-a-bean', 'It is a member of an anonymous or local class.'),
    }));
  const onClasses = (
    markers.some((name) => RESOURCE.includes(name)) ? codebase.typesUsing([...RESOURCE, ...RESOURCES]) : []
  )
    .filter(({ file }) => canEdit(file.path))
    .flatMap((type) => {
      const declared = named(type.annotations, ...RESOURCE, ...RESOURCES);
      const reason = obstacle('jndi', 'On a class it declares a JNDI resource and injects nothing.');
      return declared ? [{ ...placeOf(type, '', declared.start), ...reason }] : [];
    });
  const foreign = (markers.length > 0 ? codebase.setup.foreign.annotatedSources() : [])
    .filter(({ file }) => canEdit(file))
    .flatMap((source) => source.membersAnnotated(unique(simpleNames)));
  const otherLanguage = obstacle('other-language', 'It is not written in Java, and only Java is rewritten.');
  return [...local, ...onClasses, ...skipsOf(foreign, otherLanguage)];
}
