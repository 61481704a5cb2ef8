import type { CodemodOptions } from '../../../../src/config/options';
import { sourceOf } from '../../../../src/jvm/java/symbols/source-of';
import { conventionsOf } from '../../../../src/jvm/style/conventions';
import type { JvmType, MethodSymbol, TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { REQUIRED_ARGS } from '../../../../src/libraries/third-party/lombok';
import type { Constructor } from '../../../../src/spring/points/constructors';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { count } from '../../../../src/support/words';
import type { Addition } from './signature';

/** The JVM has 255 slots for a call, and `this` takes one. */
const JVM_SLOTS = 254;

interface Target {
  readonly type: TypeSymbol;
  readonly constructor: Constructor;
  readonly inherited: readonly Addition[];
}

/** Whether Lombok is likely to make the new constructor, so that a check of the source does not see it. */
export function mayBeGenerated(codebase: Codebase, target: Target, options: CodemodOptions): boolean {
  const { type, constructor, inherited } = target;
  const isWanted = options.style === 'lombok' && codebase.platformOf(type).hasLombok;
  return inherited.length === 0 && !constructor.written && (isWanted || constructor.generator?.name === REQUIRED_ARGS);
}

/** Set if the constructor cannot take `added` as well. */
export function constructorExcess(
  codebase: Codebase,
  target: Target,
  added: readonly Addition[],
  options: CodemodOptions,
): Obstacle | undefined {
  const { type, constructor } = target;
  const { maxParameters } = conventionsOf(codebase).rulesFor(sourceOf(type).file);
  return excess(
    `The constructor of ${type.name}`,
    constructor.parameters.map(({ variable }) => variable.type),
    added,
    {
      chosen: options.maxParameters,
      checked: mayBeGenerated(codebase, target, options) ? undefined : maxParameters?.inConstructor,
    },
  );
}

export function beanMethodExcess(
  codebase: Codebase,
  method: MethodSymbol,
  added: readonly Addition[],
  options: CodemodOptions,
): Obstacle | undefined {
  const { maxParameters } = conventionsOf(codebase).rulesFor(sourceOf(method.owner).file);
  const found = excess(
    `The @Bean method ${method.name}`,
    method.parameters.map(({ type }) => type),
    added,
    { chosen: options.maxParameters, checked: maxParameters?.inMethod },
  );
  return found && { ...found, culprit: method.owner.file.locate(method.offset) };
}

/** The user's limit takes the place of Checkstyle's. That does not hold for a list which is past it already. */
function excess(
  subject: string,
  present: readonly JvmType[],
  added: readonly Addition[],
  { chosen, checked }: { readonly chosen?: number; readonly checked?: number },
): Obstacle | undefined {
  if (added.length === 0) return undefined;
  const types = [...present, ...added.map(({ type }) => type)];
  const over = (limit: string): Obstacle =>
    obstacle('parameter-limit', `${subject} would get ${count(types.length, 'parameter')}, and ${limit}.`);
  const wide = types.filter((type) => type.kind === 'primitive' && /^(?:long|double)$/.test(type.name)).length;
  if (types.length + wide > JVM_SLOTS) {
    return over(`the JVM allows ${JVM_SLOTS}${wide > 0 ? ', where a long or a double counts twice' : ''}`);
  }
  if (chosen !== undefined) return types.length > chosen ? over(`the limit is ${chosen}`) : undefined;
  const breaksCheck = checked !== undefined && present.length <= checked && types.length > checked;
  return breaksCheck ? over(`the project's Checkstyle rules allow ${checked}`) : undefined;
}
