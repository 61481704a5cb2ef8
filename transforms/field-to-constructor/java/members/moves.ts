import type { CodemodOptions } from '../../../../src/config/options';
import { hasModifier, instanceFields } from '../../../../src/jvm/symbols/declared';
import type { FieldSymbol } from '../../../../src/jvm/symbols/symbols';
import type { PhaseRequest } from '../../../../src/plan/project';
import { DATA, REQUIRED_ARGS } from '../../../../src/libraries/third-party/lombok';
import { liveValueObstacle } from '../../../../src/spring/creators/live-values';
import { refillObstacle } from '../../../../src/spring/creators/other-injectors';
import { constructorsOf } from '../../../../src/spring/points/constructors';
import { LombokClass } from '../../../../src/spring/points/lombok';
import { type InjectedMember, membersOf, type Point } from '../../../../src/spring/points/members';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { isPlainSetter } from '../../../../src/spring/safety/setters';
import { overridersOf } from '../../../../src/spring/wiring/injections';
import { commonObstacle } from '../../../shared/java/exclusions';

/** One injection point on its way into a constructor, and the field that it fills. */
export interface Move {
  readonly field: FieldSymbol;
  readonly member: InjectedMember;
  readonly point: Point;
}

export function isAbout({ points }: InjectedMember, options: CodemodOptions): boolean {
  return options.values || points.some(({ request }) => request.mode !== 'value');
}

/** The member's moves, or what speaks against them in the member itself. */
export function movesOf(codebase: Codebase, member: InjectedMember, phase: PhaseRequest): Move[] | Obstacle {
  const { owner, points } = member;
  const held =
    commonObstacle(codebase, member, phase) ??
    optionalObstacle(member, phase.options) ??
    refillObstacle(codebase, member) ??
    liveValueObstacle(codebase, member) ??
    nonNullObstacle(codebase, member) ??
    setterObstacle(codebase, member);
  if (held) return held;

  const moves: Move[] = [];
  for (const point of points) {
    const target = instanceFields(owner).find(({ name }) => name === point.storedIn);
    if (!target) {
      return obstacle(
        'setter-logic',
        `It stores into ${point.storedIn}, which is static or not a field of ${owner.name} itself.`,
      );
    }
    moves.push({ member, point, field: target });
  }
  return moves;
}

function optionalObstacle({ points }: InjectedMember, options: CodemodOptions): Obstacle | undefined {
  if (points.every(({ request }) => request.isRequired)) return undefined;
  if (!options.optional) return obstacle('optional', 'It is optional, and stays as it is when there is no bean.');
  return points.length > 1 && points[0]!.style === 'setter'
    ? obstacle('no-equivalent', 'Spring calls it with all of its beans or not at all.')
    : undefined;
}

function nonNullObstacle(codebase: Codebase, { owner }: InjectedMember): Obstacle | undefined {
  const takesRequired = constructorsOf(codebase, owner).some(
    ({ generator }) => generator && [REQUIRED_ARGS, DATA].includes(generator.name),
  );
  const doubtful = takesRequired ? new LombokClass(codebase, owner).doubtfulNonNull : undefined;
  return (
    doubtful &&
    obstacle(
      'lombok',
      `Only some versions of Lombok give ${owner.name} a parameter for a field with @${doubtful.name}.`,
      doubtful.location,
    )
  );
}

function setterObstacle(codebase: Codebase, member: InjectedMember): Obstacle | undefined {
  const { owner, points } = member;
  const sharesField = (other: InjectedMember): boolean =>
    other !== member &&
    other.points.some(({ storedIn }) => storedIn !== undefined && points.some((point) => point.storedIn === storedIn));
  const rival = membersOf(codebase, owner).some(({ kind }) => kind === 'method')
    ? membersOf(codebase, owner).find(sharesField)
    : undefined;
  if (rival) return obstacle('injection-order', `${rival.points[0]!.member} fills the same field.`);
  if (member.kind !== 'method') return undefined;
  if (!isPlainSetter(member) || member.symbol.parameters.some(({ isVarargs }) => isVarargs)) {
    return obstacle('setter-logic', 'It does more than store what it is given.');
  }
  const [overrider] = overridersOf(codebase, member);
  return overrider && obstacle('subclass', `${overrider.name} overrides it.`, overrider.location);
}

export function isAlreadyFinal(codebase: Codebase, { member, field }: Move): boolean {
  return hasModifier(field, 'final') || new LombokClass(codebase, member.owner).isFinal(field);
}

export function hasDefault({ field: { initializer } }: Move): boolean {
  const value = initializer?.statements[0];
  return !!initializer && !(value?.kind === 'literal' && value.value === null);
}

/** Spring leaves a field alone when there is no bean for it, or when its `@Value` comes out as null. */
function mayStayUnset({ member, point: { request } }: Move): boolean {
  return (
    !request.isRequired || (request.mode === 'value' && member.kind === 'field' && request.type.kind !== 'primitive')
  );
}

export function keepsDefault(move: Move): boolean {
  return mayStayUnset(move) && hasDefault(move);
}
