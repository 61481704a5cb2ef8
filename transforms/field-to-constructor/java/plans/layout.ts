import type { CodemodOptions } from '../../../../src/config/options';
import { sourceOf } from '../../../../src/jvm/java/symbols/source-of';
import { named } from '../../../../src/jvm/symbols/annotations';
import { hasModifier } from '../../../../src/jvm/symbols/declared';
import type { FieldSymbol, TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { CONFIGURATION_PROPERTIES } from '../../../../src/libraries/spring/boot';
import { AUTOWIRED, LAZY, QUALIFIER } from '../../../../src/libraries/spring/framework';
import { INJECT } from '../../../../src/libraries/standard/injection';
import { ALL_ARGS, NO_ARGS, REQUIRED_ARGS } from '../../../../src/libraries/third-party/lombok';
import { injectionMarker } from '../../../../src/spring/points/constructors';
import { isNonNull, isSeen, LombokClass } from '../../../../src/spring/points/lombok';
import type { Point } from '../../../../src/spring/points/members';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { isReadable } from '../../../../src/spring/safety/class-path';
import { constructorPoints } from '../../../../src/spring/wiring/injections';
import type { LazyMoves } from '../members/cycles';
import { canBeFinal, type IsDropped } from '../members/finality';
import { newParameters } from '../parameters/parameter-list';
import { asFilledToday, keepsOrder, pointsOf } from '../parameters/parameter-order';
import type { Addition } from '../parameters/signature';
import type { ClassPlan } from './class-plan';
import type { FamilyPlan } from './family';

/** What a class's constructor looks like once it is settled which members move. */
export interface Layout extends ClassPlan {
  readonly own: readonly Addition[];
  readonly finalFields: ReadonlySet<FieldSymbol>;
  /** Whether Lombok generates the constructor, so that the fields carry its annotations. */
  readonly isGenerated: boolean;
  /** The parameters in order: an existing one by its position, or a new one. */
  readonly parameters: readonly (number | Addition)[];
  /** The annotation that the constructor must gain, if any. */
  readonly marker?: string;
  readonly isDropped: IsDropped;
}

export function layOut(
  codebase: Codebase,
  family: FamilyPlan,
  lazy: LazyMoves,
  options: CodemodOptions,
): Map<TypeSymbol, Layout> {
  const plans = [...family.classes.values()];
  const fillings = plans.flatMap(({ testCalls }) => testCalls.flatMap((call) => [...call.fillings.values()]));
  const isDropped: IsDropped = ({ body, offset }) =>
    fillings.some(
      ({ statement, value }) => statement.body === body && statement.start <= offset && offset < value.start,
    );
  const mutable = new Set(
    plans.flatMap(({ mockito, additions }) => (mockito.needsMutableFields ? additions.map(({ move }) => move) : [])),
  );

  return new Map(
    plans.map((plan) => {
      const { type, constructor, additions } = plan;
      const own = additions
        .filter(({ move }) => move.member.owner === type)
        .sort((left, right) => left.move.field.offset - right.move.field.offset);
      const mayBeFinal = new Set(
        own
          .filter(({ move }) => !mutable.has(move) && canBeFinal(codebase, move, isDropped))
          .map(({ move }) => move.field),
      );
      const finalFields = new Set(
        own
          .map(({ move }) => move.field)
          .filter(({ declaredTogether }) => declaredTogether.every((field) => mayBeFinal.has(field))),
      );
      const marker = markerFor(codebase, plan);
      const isGenerated =
        !marker &&
        suitsLombok(codebase, plan, options) &&
        additions.every(
          (addition) => finalFields.has(addition.move.field) && survivesLombok(codebase, type, addition, lazy),
        ) &&
        canFollowFields(codebase, plan);
      const parameters = [...constructor.parameters.keys(), ...newParameters(additions)];
      const offsetOf = (entry: number | Addition): number =>
        (typeof entry === 'number' ? constructor.parameters[entry]!.variable : entry.move.field).offset;
      if (isGenerated) parameters.sort((left, right) => offsetOf(left) - offsetOf(right));
      return [type, { ...plan, own, finalFields, isGenerated, parameters, marker, isDropped }];
    }),
  );
}

/** A sole constructor needs no annotation, except in these cases. */
function markerFor(codebase: Codebase, { type, constructor, additions }: ClassPlan): string | undefined {
  const present = injectionMarker(constructor);
  if (!additions.some(({ decoration }) => decoration)) return undefined;
  if (named(codebase.annotationsOf(type), CONFIGURATION_PROPERTIES)) {
    return present?.name === AUTOWIRED ? undefined : AUTOWIRED;
  }
  if (present) return undefined;
  const standard = additions.find(({ move }) => INJECT.includes(move.member.marker.name))?.move.member.marker.name;
  // A class that knows nothing of Spring may also live in another container.
  if (standard && !sourceOf(type).file.text.includes('org.springframework')) return standard;
  return codebase.platformOf(type).isAtLeast(4, 3) === false ? AUTOWIRED : undefined;
}

function suitsLombok(codebase: Codebase, { type, constructor }: ClassPlan, options: CodemodOptions): boolean {
  const { generator, written, parameters } = constructor;
  if (written || generator?.name === ALL_ARGS || generator?.name === NO_ARGS) return false;
  const isWanted =
    options.style === 'lombok' &&
    codebase.platformOf(type).hasLombok &&
    isReadable(codebase, REQUIRED_ARGS, type.file) &&
    !new LombokClass(codebase, type).flagsConstructors;
  if (generator) return generator.simpleName === 'RequiredArgsConstructor' || parameters.length > 0 || isWanted;
  // It would also take in every field marked @NonNull, and make the constructor public.
  return (
    isWanted &&
    new LombokClass(codebase, type).requiredFields().length === 0 &&
    (hasModifier(type, 'public') || !type.outer)
  );
}

/** Lombok takes old and new parameters alike in the order of their fields. */
function canFollowFields(codebase: Codebase, { type, constructor, additions }: ClassPlan): boolean {
  const today = [...constructorPoints(codebase, type, constructor), ...pointsOf(asFilledToday(codebase, additions))];
  const offsets = new Map(additions.map(({ move }) => [move.point, move.field.offset]));
  const offsetOf = (point: Point): number => offsets.get(point) ?? point.variable.offset;
  return keepsOrder(
    codebase,
    today,
    today.toSorted((left, right) => offsetOf(left) - offsetOf(right)),
  );
}

/** Whether the parameter that Lombok makes from the field is the one that is needed. */
function survivesLombok(
  codebase: Codebase,
  type: TypeSymbol,
  { move, name, decoration, sharedWith }: Addition,
  lazy: LazyMoves,
): boolean {
  const lombok = new LombokClass(codebase, type);
  const needed = decoration
    ? [
        ...decoration.carried.map((annotation) => annotation.name),
        ...(decoration.qualifier ? [QUALIFIER] : []),
        ...(lazy.has(move) ? [LAZY] : []),
      ]
    : [];
  const isOwnField =
    !sharedWith &&
    move.member.owner === type &&
    name === move.field.name &&
    isSeen(move.field) &&
    move.point.variable.typeText === move.field.typeText;
  const canCarry = needed.length === 0 || (move.member.kind === 'field' && move.field.declaredTogether.length === 1);
  return (
    isOwnField &&
    canCarry &&
    !isNonNull(move.field) &&
    move.point.request.isRequired &&
    needed.every((annotation) => lombok.copies(annotation))
  );
}
