import { bodiesOf, withOwnCalls } from '../../jvm/bodies/reach';
import { returnedObjects } from '../../jvm/bodies/statements';
import { typesCreatedIn } from '../../jvm/bodies/usages';
import { named } from '../../jvm/symbols/annotations';
import { isAssignable } from '../../jvm/symbols/assignability';
import { hasModifier, methodsNamedIn } from '../../jvm/symbols/declared';
import type { Annotation, JvmType, MethodSymbol, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, erase, isSameClass, rawType, substitute } from '../../jvm/symbols/types';
import { BEAN } from '../../libraries/spring/framework';
import { cached, groupBy, unique } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { type Bean, exists, makeBean } from './bean';
import { type Condition, conditionsAmong, openQuestion } from './conditions';
import { traitsOf } from './traits';

export interface BeanMethod {
  readonly method: MethodSymbol;
  /** `@Bean`, perhaps carried by one of the project's annotations. */
  readonly marker: Annotation;
}

export function beanMethods(codebase: Codebase): BeanMethod[] {
  const { program } = codebase;
  return codebase.typesUsing([BEAN]).flatMap((owner) =>
    owner.methods.flatMap((method) => {
      const marker = named(program.withMeta(method.annotations), BEAN);
      return marker ? [{ method, marker }] : [];
    }),
  );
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
  const makersOf = new Map<TypeSymbol, Bean[]>();
  return codebase
    .once(beanMethods)
    .filter(({ method }) => !codebase.isTest(method.owner))
    .flatMap((beanMethod) => {
      const { method } = beanMethod;
      const { owner } = method;
      const all = cached(makersOf, owner, () =>
        [...codebase.hierarchy.descendants(owner)].flatMap((type) => byClass.get(type) ?? []),
      );
      const makers = all.filter((maker) => !isRedeclared(codebase, maker.classes[0]!, method));
      if (makers.length === 0 && all.length > 0) return [];
      const bean = methodBean(codebase, beanMethod, makers);
      return hasModifier(method, 'static') ? bean : makeBean({ ...bean, makers });
    });
}

/** Whether a subclass overrides the method with a `@Bean` method of its own, which then defines the bean. */
function isRedeclared(codebase: Codebase, type: TypeSymbol, method: MethodSymbol): boolean {
  const { owner } = method;
  if (type === owner) return false;
  const lineage = [...codebase.hierarchy.lineage(type)];
  const below = lineage.includes(owner) ? lineage.slice(0, lineage.indexOf(owner)) : lineage;
  return methodsNamedIn(below, method.name).some((other) => named(other.annotations, BEAN));
}

export function methodBean(codebase: Codebase, { method, marker }: BeanMethod, makers: readonly Bean[]): Bean {
  const { owner, annotations, returnType: declared } = method;
  const { program, hierarchy } = codebase;

  const overloads = owner.methods.filter(({ name }) => name === method.name);
  const id = `${owner.fullName}#${method.name}${overloads.indexOf(method) || ''}`;

  const heir = makers.length === 1 ? makers[0]!.classes[0] : undefined;
  const type = heir ? substitute(declared, hierarchy.viewFrom(heir, owner)) : declared;
  const { classes, mayBeSubtype } = productOf(codebase, method, type);
  const names = marker.strings('name', 'value').filter((name) => name !== '');
  const atFirst = traitsOf(codebase, annotations, declarationOf(type));
  const traits =
    classes.length === 1 && classes[0] !== declarationOf(type) ? traitsOf(codebase, annotations, classes[0]) : atFirst;
  return makeBean({
    id,
    origin: 'method',
    names: names.length > 0 ? names.flatMap((name) => name ?? []) : [method.name],
    namesAreKnown:
      !names.includes(undefined) &&
      annotations.includes(marker) &&
      (names.length > 0 || !codebase.once(renamesBeanMethods)),
    type,
    mayBeSubtype,
    classes,
    path: owner.file.path,
    locate: () => owner.file.locate(method.offset),
    conditions: [...ownerConditions(codebase, owner, makers), ...conditionsAmong(program.withMeta(annotations), id)],
    isCandidate: marker.flag('autowireCandidate', true) !== false,
    isDefaultCandidate: marker.flag('defaultCandidate', true) !== false,
    factory: method,
    ...traits,
    showsLate: {
      priority: !Object.is(traits.priority, atFirst.priority),
      tags: traits.tags.filter(({ key }) => !atFirst.tags.some((tag) => tag.key === key)),
    },
  });
}

function ownerConditions(codebase: Codebase, owner: TypeSymbol, makers: readonly Bean[]): readonly Condition[] {
  if (makers.length === 1) return makers[0]!.conditions;
  if (makers.some(({ conditions }) => conditions.length === 0)) return [];
  const label = `${owner.name} is active`;
  if (makers.length > 0) return [{ label, holds: (scenario) => makers.some((maker) => exists(maker, scenario)) }];
  return [
    openQuestion(label, `${owner.fullName} is active`),
    ...conditionsAmong(codebase.annotationsOf(owner), owner.fullName),
  ];
}

function productOf(
  { program, hierarchy }: Codebase,
  method: MethodSymbol,
  type: JvmType,
): Pick<Bean, 'classes' | 'mayBeSubtype'> {
  const { objects, isComplete } = returnedObjects(method);
  if (isComplete) {
    const made = objects.map((creation) => creation.type);
    const isOpen = made.some((name) => !name.declaration && !(type.kind === 'class' && isSameClass(name, type)));
    return { classes: unique(made.flatMap(({ declaration }) => declaration ?? [])), mayBeSubtype: isOpen };
  }
  // Whatever the method or its helpers make may be what it returns.
  const made = withOwnCalls(bodiesOf([method]), [method.owner], false)
    .flatMap((body) => typesCreatedIn(program, body))
    .filter((name) => isAssignable(hierarchy, rawType(name), erase(type)) !== 'no');
  return {
    classes: unique([declarationOf(type), ...made.map(({ declaration }) => declaration)].flatMap((one) => one ?? [])),
    mayBeSubtype: true,
  };
}
