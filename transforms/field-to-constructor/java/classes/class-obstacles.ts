import { constructorCall } from '../../../../src/jvm/bodies/statements';
import { named } from '../../../../src/jvm/symbols/annotations';
import { simpleName } from '../../../../src/jvm/symbols/names';
import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { ownType } from '../../../../src/jvm/symbols/types';
import { CONFIGURATION_PROPERTIES } from '../../../../src/libraries/spring/boot';
import { AUTOWIRED, CONFIGURATION, LAZY } from '../../../../src/libraries/spring/framework';
import { BUILDERS, WITH } from '../../../../src/libraries/third-party/lombok';
import { subjectsOf } from '../../../../src/spring/mockito/subjects';
import { absentModuleObstacle } from './absent-modules';
import { earlyCreationObstacle } from '../../../../src/spring/order/early-creation';
import { type Constructor, constructorsOf, injectionMarker } from '../../../../src/spring/points/constructors';
import { LombokClass } from '../../../../src/spring/points/lombok';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { beansOfClass, foreignCreator, unmanagedObstacle } from '../../../../src/spring/safety/instantiators';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { ignoredObstacle } from '../../../shared/java/exclusions';
import type { Move } from '../members/moves';
import { outsideMentionObstacle } from './outside-mentions';
import { outsideCreator } from '../../../../src/spring/creators/outside-creator';
import { mayGetArguments } from '../../../../src/spring/creators/supplied-arguments';
import { xmlObstacle } from './xml-definitions';

/** The only constructor or, in a class that only Spring builds, the only annotated one. */
export function constructorToExtend(codebase: Codebase, type: TypeSymbol): Constructor | undefined {
  const all = constructorsOf(codebase, type);
  if (all.length === 1) return all[0];
  const [annotated, another] = all.filter(injectionMarker);
  // Where an optional constructor lacks a bean, Spring falls back on another.
  if (!annotated || another || injectionMarker(annotated)!.flag('required', true) !== true) return undefined;
  const standsApart = (other: Constructor): boolean =>
    !!other.written?.body?.isKnown &&
    !constructorCall(other.written.body, 'this-call') &&
    other.parameters.length <= annotated.parameters.length;
  const { hierarchy } = codebase;
  const hasOtherCallers =
    !!hierarchy.superclass(type) || hierarchy.subclasses(type).length > 0 || isBuiltByHand(codebase, type);
  return all.every(standsApart) && !hasOtherCallers ? annotated : undefined;
}

/** Whether a `new` or Mockito may call the class's constructor. */
export function isBuiltByHand(codebase: Codebase, type: TypeSymbol): boolean {
  return subjectsOf(codebase, type).length > 0 || codebase.program.usesOf(type.name).some(({ kind }) => kind === 'new');
}

/** What keeps the class from getting any new constructor parameter, its callers in Java aside. */
export function classObstacle(
  codebase: Codebase,
  type: TypeSymbol,
  canEdit: (path: string) => boolean,
): Obstacle | undefined {
  const constructor = constructorToExtend(codebase, type);
  const ignored = ignoredObstacle(type, constructor?.written, `${type.name} or its constructor`);
  if (ignored) return ignored;
  if (!canEdit(type.file.path)) {
    return obstacle('excluded-file', `${type.name} would need a new constructor parameter.`, type.location);
  }
  if (!constructor) return obstacle('several-constructors', `${type.name} has several constructors.`);
  return (
    foreignCreator(codebase, type) ??
    lombokObstacle(codebase, type, constructor) ??
    constructorObstacle(codebase, type, constructor) ??
    earlyCreationObstacle(codebase, type) ??
    xmlObstacle(codebase, type) ??
    outsideMentionObstacle(codebase, type) ??
    unknownCreatorObstacle(codebase, type) ??
    outsideCreator(codebase, type) ??
    absentModuleObstacle(codebase, type)
  );
}

function lombokObstacle(
  codebase: Codebase,
  type: TypeSymbol,
  { generator, written }: Constructor,
): Obstacle | undefined {
  const lombok = new LombokClass(codebase, type);
  const copier = lombok.has(...BUILDERS, WITH) ?? (written && named(written.annotations, ...BUILDERS));
  if (copier) {
    return obstacle('lombok', `Lombok's @${copier.simpleName} on ${type.name} relies on its present constructor.`);
  }
  if (generator?.attributes.has('staticName') || generator?.attributes.has('staticConstructor')) {
    return obstacle('lombok', `Lombok generates a static factory method for ${type.name}.`);
  }
  if (lombok.hasHiddenConstructor || (generator && lombok.stripsPrefixes)) {
    return obstacle('lombok', `The Lombok configuration changes the constructors that ${type.name} gets.`);
  }
  return undefined;
}

function constructorObstacle(codebase: Codebase, type: TypeSymbol, constructor: Constructor): Obstacle | undefined {
  const { written, parameters, annotations } = constructor;
  const own = codebase.annotationsOf(type);
  if (written?.body?.isKnown === false) {
    return obstacle('constructor-form', `The constructor of ${type.name} could not be parsed.`);
  }
  if (written?.parameters.at(-1)?.isVarargs) {
    return obstacle('constructor-form', `The constructor of ${type.name} takes varargs.`);
  }
  if (written?.isGeneric) {
    return obstacle('constructor-form', `The constructor of ${type.name} is generic.`);
  }
  if (named(annotations, LAZY)) {
    return obstacle('constructor-form', `@Lazy on the constructor of ${type.name} would cover the new parameters too.`);
  }
  const fixesSignature = annotations.find((annotation) =>
    codebase.libraries.that('readsConstructor').mayHave(annotation.type),
  );
  if (fixesSignature) {
    return obstacle(
      'constructor-form',
      `@${fixesSignature.simpleName} gives the constructor of ${type.name} another use.`,
    );
  }
  if (named(own, CONFIGURATION_PROPERTIES) && parameters.length > 0 && !named(annotations, AUTOWIRED)) {
    return obstacle('constructor-form', `Spring Boot may bind the constructor of ${type.name} from properties.`);
  }
  if (named(own, CONFIGURATION) && codebase.platformOf(type).isAtLeast(4, 3) === false) {
    return obstacle(
      'constructor-form',
      'Before Spring 4.3 a @Configuration class needs a constructor without parameters.',
    );
  }
  const variables = parameters.map(({ variable }) => variable);
  if (
    beansOfClass(codebase, type).some((bean) => bean.origin !== 'method' && mayGetArguments(codebase, bean, variables))
  ) {
    return obstacle('instantiated-by-hand', `Those who ask for ${type.name} may supply its constructor's arguments.`);
  }
  return undefined;
}

/** Deserialization calls the constructor without parameters of the first superclass that is not serializable. */
export function serializationObstacle(codebase: Codebase, type: TypeSymbol, { member }: Move): Obstacle | undefined {
  const isSerializable = (one: TypeSymbol): boolean =>
    codebase.hierarchy.libraryAncestors(ownType(one)).some(({ name }) => simpleName(name) === 'Serializable');
  const breaks = member.owner !== type && isSerializable(type) && !isSerializable(member.owner);
  return breaks
    ? obstacle('constructor-form', `Deserializing ${type.name} needs the present constructor of ${member.owner.name}.`)
    : undefined;
}

function unknownCreatorObstacle(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  if (!type.isConcrete) return undefined;
  if (codebase.isTest(type)) return obstacle('test-class', `${type.name} is test code.`);
  const unknown = beansOfClass(codebase, type).find(
    ({ origin, path }) => origin === 'possible' && path !== type.file.path,
  );
  if (unknown) {
    return obstacle('reflection', `Code that registers beans by itself mentions ${type.name}.`, unknown.locate?.());
  }
  if (type.isInner) return obstacle('constructor-form', `${type.name} is an inner class.`);
  return unmanagedObstacle(codebase, type);
}
