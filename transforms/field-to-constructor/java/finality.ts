import { methodsNamedIn } from '../../../src/jvm/java/code/own-calls';
import { hasModifier } from '../../../src/jvm/java/facts';
import { named } from '../../../src/jvm/java/model/annotation';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { ownType } from '../../../src/jvm/java/model/types';
import type { Codebase } from '../../../src/spring/codebase';
import { CONFIGURATION_PROPERTIES } from '../../../src/spring/names';
import { constructorsOf } from '../../../src/spring/points/constructors';
import { LombokClass, SETTER } from '../../../src/spring/points/lombok';
import type { InjectedMember } from '../../../src/spring/points/members';
import { beansOfClass } from '../../../src/spring/safety/instantiators';
import { isReadInInitializerLambda } from './construction-reads';
import { hasDefault, type Move } from './moves';
import { callsOf, type Reference, writesOf } from './references';

/** Library supertypes that are known to declare no setter. */
const WITHOUT_SETTERS =
  /^java\.(?:lang|io|util\.function)\.|\.(?:InitializingBean|DisposableBean|ApplicationListener|\w+Runner|Ordered)$/;

/** Whether a reference goes away with the rewrite, as a test's setter call does. */
export type IsDropped = (reference: Reference) => boolean;

const CALLS_BY_NAME =
  /\b(?:invoke(?:Setter)?Method|setPropertyValue|set(?:Simple)?Property|addProperty\w*|get(?:Declared)?Method|findMethod)\s*\([^;]*/g;

/** The strings that reflective calls are given, in lower case and without a leading `set`. */
function reflectedNames({ files }: Codebase): Set<string> {
  const calls = files.flatMap(({ text }) => text.match(CALLS_BY_NAME) ?? []);
  return new Set(
    calls
      .flatMap((call) => call.match(/(?<=")[\w$]+(?=")/g) ?? [])
      .map((name) => name.replace(/^set(?=[A-Z])/, '').toLowerCase()),
  );
}

/** Whether anything calls, implements or binds a setter of this name. */
function isSetterNeeded(codebase: Codebase, owner: Declaration, name: string, isDropped: IsDropped): boolean {
  const { hierarchy } = codebase;
  const relatives = new Set(
    [...hierarchy.descendants(owner)].flatMap((type) =>
      type === owner
        ? [...hierarchy.ancestry(type)]
        : [type, ...hierarchy.supertypes(type).flatMap(({ declaration }) => declaration ?? [])],
    ),
  );
  relatives.delete(owner);
  const isBound = (type: Declaration): boolean =>
    !!named(codebase.annotationsOf(type), CONFIGURATION_PROPERTIES) ||
    beansOfClass(codebase, type).some(
      ({ factory }) =>
        factory && named(codebase.program.annotations(factory.method, factory.owner), CONFIGURATION_PROPERTIES),
    );
  return (
    isBound(owner) ||
    codebase.once(reflectedNames).has(name.replace(/^set/, '').toLowerCase()) ||
    methodsNamedIn(relatives, name).length > 0 ||
    hierarchy.libraryAncestors(ownType(owner)).some((ancestor) => !WITHOUT_SETTERS.test(ancestor.name)) ||
    !callsOf(codebase, owner, name).every(isDropped)
  );
}

/** Whether an injected setter stays, without its annotations. */
export function setterStays(codebase: Codebase, member: InjectedMember, isDropped: IsDropped): boolean {
  if (member.kind !== 'method') return false;
  const { owner, node, annotations } = member;
  const hasOtherRole = annotations.some(({ simpleName }) => simpleName === 'Override' || simpleName.startsWith('Json'));
  const isLinkedTo = owner.file.text.includes(`#${node.name.text}`);
  return hasOtherRole || isLinkedTo || isSetterNeeded(codebase, owner, node.name.text, isDropped);
}

export function canBeFinal(codebase: Codebase, move: Move, isDropped: IsDropped): boolean {
  const { member, field } = move;
  const { owner } = member;
  const lombok = new LombokClass(codebase, owner);
  if (
    hasModifier(field, 'volatile') ||
    hasDefault(move) ||
    constructorsOf(codebase, owner).length > 1 ||
    lombok.onField(field, SETTER)
  ) {
    return false;
  }
  return (
    !setterStays(codebase, member, isDropped) &&
    !lombok.setterNames(move).some((name) => isSetterNeeded(codebase, owner, name, isDropped)) &&
    writesOf(codebase, owner, move, member.kind === 'method' ? member.node : undefined).every(isDropped) &&
    !isReadInInitializerLambda(codebase, move)
  );
}
