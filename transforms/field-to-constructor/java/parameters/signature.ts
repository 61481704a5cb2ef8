import type { CodemodOptions } from '../../../../src/config/options';
import { canName, relocate } from '../../../../src/jvm/java/edit/relocation';
import { named } from '../../../../src/jvm/symbols/annotations';
import type { Annotation, JvmType, MethodSymbol, TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { partsOf, shortType } from '../../../../src/jvm/symbols/types';
import { AUTOWIRED, LAZY, QUALIFIER, VALUE } from '../../../../src/libraries/spring/framework';
import { TARGET } from '../../../../src/libraries/standard/jdk';
import type { Bean } from '../../../../src/spring/beans/bean';
import { parameterNaming } from '../../../../src/spring/points/members';
import { isQualifier } from '../../../../src/spring/points/qualifiers';
import type { Request } from '../../../../src/spring/points/request';
import type { Codebase } from '../../../../src/spring/project/codebase';
import type { Divergence } from '../../../../src/spring/resolution/divergence';
import { lookUp } from '../../../../src/spring/resolution/lookup';
import { importObstacle, isOnClassPath } from '../../../../src/spring/safety/class-path';
import { divergenceObstacle, obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { divergenceAnywhere } from '../../../../src/spring/test-contexts/divergence';
import { wiringsWith } from '../../../../src/spring/wiring/injections';
import { flatMap } from '../../../../src/support/collections';
import { capitalize, decapitalize } from '../../../../src/support/identifiers';
import { chooseQualifiers, type QualifierChoice, withChoice } from '../../../shared/java/qualifier-choice';
import type { Move } from '../members/moves';
import { qualifierOfItsLike } from './identical-points';

/** A new parameter of a constructor or of a `@Bean` method. */
export interface Addition {
  readonly move: Move;
  readonly name: string;
  /** As the class that gets the parameter sees it. */
  readonly type: JvmType;
  /** Set if it needs no parameter of its own: the move whose parameter it shares, or itself for an existing one. */
  readonly sharedWith?: Move;
  /** Absent where Spring does not fill the parameter, as in an abstract class. */
  readonly decoration?: Decoration;
}

/** The annotations that a parameter needs to get the bean that the member got. */
export interface Decoration {
  readonly carried: readonly Annotation[];
  readonly qualifier?: QualifierChoice['added'];
}

const LONGEST_NAME = 32;

/** The names that a new parameter of `method` would collide with or hide. */
export function namesIn(method: MethodSymbol | undefined): { declared: Set<string>; used: Set<string> } {
  const declared = [...(method?.parameters ?? []), ...(method?.body?.locals ?? [])].map(({ name }) => name);
  const used =
    method?.body?.nodes.flatMap((node) => (node.kind === 'variable' && !node.receiver ? node.name : [])) ?? [];
  return { declared: new Set(declared), used: new Set([...declared, ...used]) };
}

/** The field's name or, if that is taken, one that also says whose field it is. Adds it to `taken`. */
export function freeName({ member, field }: Move, taken: Set<string>): string {
  const own = field.name;
  const full = `${decapitalize(member.owner.name).replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase())}${capitalize(own)}`;
  const prefixed = full.length > LONGEST_NAME ? `other${capitalize(own)}` : full;
  let name = taken.has(own) ? prefixed : own;
  for (let number = 2; taken.has(name); number++) name = `${prefixed}${number}`;
  taken.add(name);
  return name;
}

/** Set if a parameter of this type cannot be declared in `scope`. */
export function typeObstacle(codebase: Codebase, { move, type }: Addition, scope: TypeSymbol): Obstacle | undefined {
  const { owner } = move.member;
  if (scope === owner) return undefined;
  const hidden = partsOf(type)
    .filter((part) => part.kind === 'class')
    .find((part) => !canName(part, owner.file, scope) || !isOnClassPath(codebase, part, owner.file, scope.file));
  const isOpen = partsOf(type).some((part) => part.kind === 'variable' && part.owner !== scope);
  if (!hidden && !isOpen) return undefined;
  const why = hidden
    ? `may have no access to the type ${hidden.name.replace('?.', '')}`
    : `does not say what ${shortType(type)} stands for`;
  return obstacle('inaccessible-type', `${scope.name} ${why}.`, scope.location);
}

/** Decides the annotations of a parameter in `scope` that Spring fills for `beans`, which are of class `heir`. */
export function decorate(
  codebase: Codebase,
  { move, name, type }: Addition,
  { scope, heir, beans }: { scope: TypeSymbol; heir: TypeSymbol; beans: (bean: Bean) => boolean },
  options: CodemodOptions,
): Decoration | Obstacle {
  const { point } = move;
  const lookups = flatMap(wiringsWith(codebase, heir), (wiring) =>
    wiring
      .beansOf(heir)
      .filter(beans)
      .map((bean) => wiring.lookupIn(point, heir, bean)),
  );
  const asParameter = (choice: QualifierChoice): Request => {
    const qualifiers = point.request.qualifiers.map((qualifier) => ({ ...qualifier, isOnMethod: false }));
    const request = withChoice({ ...point.request, type, qualifiers }, choice);
    return request.mode === 'value' ? request : { ...request, name, naming: parameterNaming(codebase, scope) };
  };
  const diverges = (tried: QualifierChoice, distrustNames: boolean): Divergence | undefined => {
    const request = asParameter(tried);
    for (const lookup of lookups) {
      const found = divergenceAnywhere(lookup, lookUp(request, lookup.application, scope, lookup.bean), {
        assumeUnique: options.assumeUnique,
        distrustNames,
      });
      if (found) return found;
    }
    return undefined;
  };
  const fewest = chooseQualifiers(point, lookups, (tried) => diverges(tried, true));
  const usual = 'before' in fewest || fewest.added ? undefined : qualifierOfItsLike(codebase, lookups, options);
  const qualified = usual && !importObstacle(codebase, QUALIFIER, scope) && !diverges(usual, true) ? usual : fewest;
  const unwritable = 'before' in qualified || !qualified.added ? undefined : importObstacle(codebase, QUALIFIER, scope);
  // A qualifier is sturdier than a parameter's name. Where none will do, a name that -parameters keeps is enough.
  // Debug information is too easily turned off to choose between the project's beans.
  const keepsNames = codebase.platformOf(scope).module.parameterNames.main.byFlag === true;
  const byName = keepsNames && ('before' in qualified || unwritable) && !diverges({ keepsOwn: true }, false);
  const choice: QualifierChoice | Divergence = byName ? { keepsOwn: true } : qualified;
  if (unwritable && !byName) return unwritable;
  if ('before' in choice) return divergenceObstacle(choice, `A parameter in ${scope.name}`);

  const optional = point.request.isRequired ? undefined : importObstacle(codebase, AUTOWIRED, scope);
  if (optional) return optional;

  const isNeeded = (annotation: Annotation): boolean =>
    annotation.name === VALUE || annotation.name === LAZY || (choice.keepsOwn && isQualifier(codebase, annotation));
  const carried = point.annotations
    .filter(isNeeded)
    .filter((annotation, index, all) => all.findIndex((other) => other.name === annotation.name) === index);
  if (carried.length < point.annotations.filter(isNeeded).length) {
    return obstacle('no-equivalent', 'The setter and its parameter have the same annotation.');
  }
  const misplaced = carried.find(
    (annotation) =>
      !fitsParameter(annotation) ||
      !relocate(annotation, scope) ||
      !isOnClassPath(codebase, annotation.type, annotation.file, scope.file),
  );
  if (misplaced) {
    return obstacle(
      'inaccessible-type',
      `${misplaced.text} cannot be written on a parameter in ${scope.name}.`,
      scope.location,
    );
  }
  return { carried, qualifier: choice.added };
}

function fitsParameter({ declaration }: Annotation): boolean {
  const target = declaration && named(declaration.annotations, TARGET);
  return !target || target.values('value').some(({ text }) => /(?:^|\.)PARAMETER$/.test(text));
}
