import { contains, type FieldFacts, hasModifier } from '../../../src/jvm/java/facts';
import { named } from '../../../src/jvm/java/model/annotation';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { spanOf } from '../../../src/jvm/java/syntax/tokens';
import type { CodemodOptions } from '../../../src/plan/options';
import type { Codebase } from '../../../src/spring/codebase';
import { AUTOWIRED, CONFIGURATION_PROPERTIES, INJECT, LAZY, QUALIFIER } from '../../../src/spring/names';
import { injectionMarker } from '../../../src/spring/points/constructors';
import { ALL_ARGS, isSeen, LombokClass, NO_ARGS } from '../../../src/spring/points/lombok';
import type { ClassPlan } from './class-plan';
import type { LazyMoves } from './cycles';
import type { FamilyPlan } from './family';
import { canBeFinal, type IsDropped } from './finality';
import type { Addition } from './signature';

/** What a class's constructor looks like once it is settled which members move. */
export interface Layout extends ClassPlan {
  readonly own: readonly Addition[];
  readonly finalFields: ReadonlySet<FieldFacts>;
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
): Map<Declaration, Layout> {
  const plans = [...family.classes.values()];
  const dropped = plans.flatMap(({ testCalls }) =>
    testCalls.flatMap(({ file, fillings }) =>
      [...fillings.values()].map(({ statement, value }) => ({
        file,
        span: spanOf(file.tokens, { from: statement.from, to: value.from }),
      })),
    ),
  );
  const isDropped: IsDropped = ({ file, offset }) =>
    dropped.some((one) => one.file === file && contains(one.span, offset));
  const mutable = new Set(
    plans.flatMap(({ mockito, additions }) => (mockito.needsMutableFields ? additions.map(({ move }) => move) : [])),
  );

  return new Map(
    plans.map((plan) => {
      const { type, constructor, additions } = plan;
      const own = additions.filter(({ move }) => move.member.owner === type);
      const finalVariables = new Set(
        own
          .filter(({ move }) => !mutable.has(move) && canBeFinal(codebase, move, isDropped))
          .map(({ move }) => move.variable),
      );
      const finalFields = new Set(
        own
          .map(({ move }) => move.field)
          .filter(({ variables }) => variables.every((variable) => finalVariables.has(variable))),
      );
      const marker = markerFor(codebase, plan);
      const isGenerated =
        !marker &&
        suitsLombok(codebase, plan, options) &&
        additions.every(
          (addition) => finalFields.has(addition.move.field) && survivesLombok(codebase, type, addition, lazy),
        );
      const parameters = [...constructor.parameters.keys(), ...additions.filter(({ twin }) => !twin)];
      const offsetOf = (entry: number | Addition): number =>
        (typeof entry === 'number' ? constructor.parameters[entry]! : entry.move).variable.name.start;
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
  if (standard && !type.file.text.includes('org.springframework')) return standard;
  return codebase.platformOf(type).isAtLeast(4, 3) === false ? AUTOWIRED : undefined;
}

function suitsLombok(codebase: Codebase, { type, constructor }: ClassPlan, options: CodemodOptions): boolean {
  const { generator, written, parameters } = constructor;
  if (written || generator?.name === ALL_ARGS || generator?.name === NO_ARGS) return false;
  const isWanted = options.style === 'lombok' && codebase.platformOf(type).hasLombok;
  if (generator) return generator.simpleName === 'RequiredArgsConstructor' || parameters.length > 0 || isWanted;
  // It would also take in every field marked @NonNull, and make the constructor public.
  return (
    isWanted &&
    new LombokClass(codebase, type).requiredVariables().length === 0 &&
    (hasModifier(type.facts, 'public') || !type.outer)
  );
}

/** Whether the parameter that Lombok makes from the field is the one that is needed. */
function survivesLombok(
  codebase: Codebase,
  type: Declaration,
  { move, name, decoration }: Addition,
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
    move.member.owner === type &&
    name === move.variable.name.text &&
    isSeen(move.variable) &&
    move.point.variable.type === move.variable.type;
  const canCarry = needed.length === 0 || (move.member.kind === 'field' && move.field.variables.length === 1);
  const checksForNull = move.field.annotations.some((annotation) => annotation.name.endsWith('NonNull'));
  return (
    isOwnField &&
    canCarry &&
    !checksForNull &&
    move.point.request.isRequired &&
    needed.every((annotation) => lombok.copies(annotation))
  );
}
