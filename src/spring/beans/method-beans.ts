import { bodyOf, methodsNamedIn, withOwnCalls } from '../../jvm/java/code/own-calls';
import { type Returned, returnedObjects } from '../../jvm/java/code/returned-objects';
import { creationAt } from '../../jvm/java/code/statements';
import { hasModifier, type MethodFacts } from '../../jvm/java/facts';
import { type Annotation, named } from '../../jvm/java/model/annotation';
import { isAssignable } from '../../jvm/java/model/assignability';
import type { Declaration } from '../../jvm/java/model/declaration';
import { declarationsIn } from '../../jvm/java/model/source-index';
import { declarationOf, erase, isSameClass, type JavaType, rawType, substitute } from '../../jvm/java/model/types';
import { cached, groupBy, unique } from '../../support/collections';
import type { Codebase } from '../codebase';
import { BEAN } from '../names';
import { type Bean, exists, makeBean } from './bean';
import { type Condition, conditionsAmong, openQuestion } from './conditions';
import { traitsOf } from './traits';

export interface BeanMethod {
  readonly owner: Declaration;
  readonly method: MethodFacts;
  /** `@Bean`, perhaps carried by one of the project's annotations. */
  readonly marker: Annotation;
}

export function beanMethods(codebase: Codebase): BeanMethod[] {
  const { program } = codebase;
  return codebase
    .filesUsing([BEAN])
    .flatMap(declarationsIn)
    .flatMap((owner) =>
      owner.facts.methods.flatMap((method) => {
        const marker = named(program.withMeta(program.annotations(method, owner)), BEAN);
        return marker ? [{ owner, method, marker }] : [];
      }),
    );
}

const returnedByMethod = new WeakMap<MethodFacts, Returned>();

export function returnedBy(owner: Declaration, method: MethodFacts): Returned {
  return cached(returnedByMethod, method, () => returnedObjects(method.body ? owner.file.tokensIn(method.body) : []));
}

/** From Spring 7 on, a name generator of this kind also names the beans of `@Bean` methods. */
export function renamesBeanMethods(codebase: Codebase): boolean {
  return codebase.files.some(({ outline }) =>
    outline.imports.some(({ name }) => name.endsWith('ConfigurationBeanNameGenerator')),
  );
}

/** The beans of all `@Bean` methods. `owners` are the beans on which such a method may be called. */
export function methodBeans(codebase: Codebase, owners: readonly Bean[]): Bean[] {
  const byClass = groupBy(owners, ({ classes }) => classes[0]);
  const makersOf = new Map<Declaration, Bean[]>();
  return codebase
    .once(beanMethods)
    .filter(({ owner }) => !codebase.isTest(owner))
    .flatMap((beanMethod) => {
      const { owner, method } = beanMethod;
      const all = cached(makersOf, owner, () =>
        [...codebase.hierarchy.descendants(owner)].flatMap((type) => byClass.get(type) ?? []),
      );
      const makers = all.filter((maker) => !isRedeclared(codebase, maker.classes[0]!, beanMethod));
      if (makers.length === 0 && all.length > 0) return [];
      const bean = methodBean(codebase, beanMethod, makers);
      return hasModifier(method, 'static') ? bean : { ...bean, makers };
    });
}

/** Whether a subclass overrides the method with a `@Bean` method of its own, which then defines the bean. */
function isRedeclared(codebase: Codebase, type: Declaration, { owner, method }: BeanMethod): boolean {
  if (type === owner) return false;
  const lineage = [...codebase.hierarchy.lineage(type)];
  const below = lineage.includes(owner) ? lineage.slice(0, lineage.indexOf(owner)) : lineage;
  return methodsNamedIn(below, method.name.text).some((other) =>
    named(codebase.program.annotations(other.method, other.owner), BEAN),
  );
}

function methodBean(codebase: Codebase, { owner, method, marker }: BeanMethod, makers: readonly Bean[]): Bean {
  const { program, hierarchy } = codebase;
  const annotations = program.annotations(method, owner);
  const overloads = owner.facts.methods.filter(({ name }) => name.text === method.name.text);
  const id = `${owner.fullName}#${method.name.text}${overloads.indexOf(method) || ''}`;
  const declared = program.type(method.returnType ?? 'void', owner, method.typeParameters);
  const heir = makers.length === 1 ? makers[0]!.classes[0] : undefined;
  const type = heir ? substitute(declared, hierarchy.viewFrom(heir, owner)) : declared;
  const { classes, mayBeSubtype } = productOf(codebase, owner, method, type);
  const names = marker.strings('name', 'value').filter((name) => name !== '');
  const atFirst = traitsOf(codebase, annotations, declarationOf(type));
  const traits =
    classes.length === 1 && classes[0] !== declarationOf(type) ? traitsOf(codebase, annotations, classes[0]) : atFirst;
  return makeBean({
    id,
    origin: 'method',
    names: names.length > 0 ? names.flatMap((name) => name ?? []) : [method.name.text],
    namesAreKnown:
      !names.includes(undefined) &&
      annotations.includes(marker) &&
      (names.length > 0 || !codebase.once(renamesBeanMethods)),
    type,
    mayBeSubtype,
    classes,
    path: owner.file.path,
    locate: () => owner.file.locate(method.name.start),
    conditions: [...ownerConditions(codebase, owner, makers), ...conditionsAmong(program.withMeta(annotations), id)],
    isCandidate: marker.flag('autowireCandidate', true) !== false,
    isDefaultCandidate: marker.flag('defaultCandidate', true) !== false,
    factory: { owner, method },
    ...traits,
    showsLate: {
      priority: !Object.is(traits.priority, atFirst.priority),
      tags: traits.tags.filter(({ key }) => !atFirst.tags.some((tag) => tag.key === key)),
    },
  });
}

function ownerConditions(codebase: Codebase, owner: Declaration, makers: readonly Bean[]): readonly Condition[] {
  if (makers.length === 1) return makers[0]!.conditions;
  if (makers.some(({ conditions }) => conditions.length === 0)) return [];
  const label = `${owner.name} is active`;
  if (makers.length > 0) return [{ label, holds: (world) => makers.some((maker) => exists(maker, world)) }];
  return [
    openQuestion(label, `${owner.fullName} is active`),
    ...conditionsAmong(codebase.annotationsOf(owner), owner.fullName),
  ];
}

function productOf(
  codebase: Codebase,
  owner: Declaration,
  method: MethodFacts,
  type: JavaType,
): Pick<Bean, 'classes' | 'mayBeSubtype'> {
  const { program, hierarchy } = codebase;
  const { objects, isComplete } = returnedBy(owner, method);
  if (isComplete) {
    const made = objects.map(({ creation }) => program.typeName(creation.name, owner));
    const isOpen = made.some((name) => !name.declaration && !(type.kind === 'class' && isSameClass(name, type)));
    return { classes: unique(made.flatMap(({ declaration }) => declaration ?? [])), mayBeSubtype: isOpen };
  }
  // Whatever the method or its helpers make may be what it returns.
  const code = withOwnCalls(bodyOf(owner, method), (name) => methodsNamedIn([owner], name), false);
  const made = code
    .flatMap(({ tokens }) => tokens.flatMap((_, index) => creationAt(tokens, index) ?? []))
    .map(({ name }) => program.typeName(name, owner))
    .filter((name) => isAssignable(hierarchy, rawType(name), erase(type)) !== 'no');
  return {
    classes: unique([declarationOf(type), ...made.map(({ declaration }) => declaration)].flatMap((one) => one ?? [])),
    mayBeSubtype: true,
  };
}
