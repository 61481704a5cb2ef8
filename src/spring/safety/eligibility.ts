import { isIgnored } from '../../jvm/java/code/ignore-comments';
import { hasModifier, simpleName } from '../../jvm/java/facts';
import { type Annotation, named } from '../../jvm/java/model/annotation';
import { declarationsIn, scopeAt } from '../../jvm/java/model/source-index';
import { indexAt, type Token } from '../../jvm/java/syntax/tokens';
import type { Skip } from '../../plan/outcome';
import { unique } from '../../support/collections';
import { nameOf } from '../beans/bean';
import type { Codebase } from '../codebase';
import { AUTOWIRED, INJECT, LAZY, NAMED, RESOURCE, RESOURCES, VALUE } from '../names';
import { type InjectedMember, injectedMembers, markersAmong, placeOf } from '../points/members';
import { isQualifier } from '../points/qualifiers';
import { describe } from '../resolution/describe';
import { beanThatShowsLate, certainFailure } from '../resolution/prospects';
import { injectionsOf } from '../wiring/injections';
import { foreignCreator, managedClasses } from './instantiators';
import { obstacle, type Obstacle } from './obstacle';

/** Library annotations that are known to have no bearing on which bean a member gets. */
const HARMLESS_PACKAGES =
  /^(?:java\.lang|java\.beans|lombok|com\.fasterxml|tools\.jackson|org\.jetbrains|org\.jspecify|org\.checkerframework|edu\.umd|com\.google\.(?:common|errorprone|gson)|io\.swagger|(?:javax|jakarta)\.(?:validation|xml|persistence|annotation))\./;
const HARMLESS_NAMES = /^(?:Non[Nn]ull|NotNull|Nullable|Transient|Required|Deprecated|VisibleForTesting|Suppress\w+)$/;

export function editableMembers(codebase: Codebase, canEdit: (path: string) => boolean): InjectedMember[] {
  return [...codebase.once(injectedMembers)].flatMap(([type, members]) => (canEdit(type.file.path) ? members : []));
}

/** What keeps every codemod away from an injected member. */
export function commonObstacle(codebase: Codebase, member: InjectedMember): Obstacle | undefined {
  const { owner, node } = member;
  if (isIgnored(owner, node)) return obstacle('ignored', 'A beanshift-ignore comment covers it.');
  if (hasModifier(node, 'static')) return obstacle('static-member', 'Spring does not inject static members.');
  if (codebase.isTest(owner)) {
    return obstacle('test-class', `${owner.name} is test code, whose container is put together by the test.`);
  }
  return (
    annotationObstacle(codebase, member) ??
    dynamicLookup(member) ??
    foreignCreator(codebase, owner) ??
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
    return obstacle('unknown-annotation', `It gets @${marker.simpleName} from one of the project's own annotations.`);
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
  return (
    isQualifier(codebase, annotation) ||
    HARMLESS_PACKAGES.test(annotation.name) ||
    HARMLESS_NAMES.test(annotation.simpleName)
  );
}

function dynamicLookup({ points }: InjectedMember): Obstacle | undefined {
  const { dynamic, name } = points[0]!.request;
  if (dynamic === 'jndi') return obstacle('jndi', 'It is looked up in JNDI, not among the beans.');
  if (dynamic === 'placeholder') {
    return obstacle('placeholder', `The name "${name}" is resolved at run time, which only @Resource does.`);
  }
  return dynamic && obstacle('unknown-name', `The value of ${name} is not in the source.`);
}

function wiringObstacle(codebase: Codebase, { owner, points }: InjectedMember): Obstacle | undefined {
  if (!codebase.once(managedClasses).has(owner)) {
    return obstacle(
      'not-a-bean',
      `Nothing in the source makes ${owner.name}${owner.isConcrete ? '' : ' or a subclass'} a Spring bean.`,
    );
  }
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

/** Injection annotations that are not on a member of a named class: on the class itself, or inside a method. */
export function strayAnnotationSkips(
  codebase: Codebase,
  markers: readonly string[],
  canEdit: (path: string) => boolean,
): Skip[] {
  const simpleNames = new Set(markers.map(simpleName));
  const files = codebase.files.filter((file) => canEdit(file.path) && !file.fault);
  const local = files.flatMap((file) =>
    file.outline.localAnnotations.flatMap(({ text, start }): Skip[] => {
      const scope = simpleNames.has(simpleName(text)) ? scopeAt(file, start) : undefined;
      if (!scope?.type || !markers.includes(codebase.program.typeName(text, scope).name)) return [];
      const reason = obstacle('not-a-bean', 'It is a member of an anonymous or local class.');
      return [{ ...placeOf(scope.type, annotatedName(file.tokens, start), start), ...reason }];
    }),
  );
  const onClasses = (
    markers.some((name) => RESOURCE.includes(name)) ? codebase.filesUsing([...RESOURCE, ...RESOURCES]) : []
  )
    .filter((file) => canEdit(file.path))
    .flatMap(declarationsIn)
    .flatMap((type) => {
      const declared = named(codebase.program.annotationsOf(type), ...RESOURCE, ...RESOURCES);
      const reason = obstacle('jndi', 'On a class it declares a JNDI resource and injects nothing.');
      return declared ? [{ ...placeOf(type, '', declared.facts.start), ...reason }] : [];
    });
  return [...local, ...onClasses];
}

/** The name of the field or method whose annotations start at `offset`. */
function annotatedName(tokens: readonly Token[], offset: number): string {
  for (
    let index = indexAt(tokens, offset);
    index < tokens.length;
    index = Math.max(index, tokens[index]!.partner) + 1
  ) {
    const { text } = tokens[index]!;
    const followsAnnotation = tokens[index - 2]?.text === '@' || tokens[index - 2]?.text === '.';
    if (text === ';' || text === '=' || (text === '(' && !followsAnnotation)) return tokens[index - 1]!.text;
  }
  return '';
}
