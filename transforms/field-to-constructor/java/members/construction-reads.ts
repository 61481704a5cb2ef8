import { constructionCode, withOwnCalls } from '../../../../src/jvm/bodies/reach';
import { isOnThis } from '../../../../src/jvm/bodies/resolve';
import { mayMean, type Usage, usagesIn } from '../../../../src/jvm/bodies/usages';
import { instanceFields } from '../../../../src/jvm/symbols/declared';
import type { Body, Call, FieldSymbol, TypeSymbol, VariableUse } from '../../../../src/jvm/symbols/symbols';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { cached } from '../../../../src/support/collections';
import { LombokClass } from '../../../../src/spring/points/lombok';
import type { Move } from './moves';

const codeCache = (): Map<TypeSymbol, readonly Body[]> => new Map();

/** What runs while an instance of `type` is constructed, as far as `type` itself starts it. */
function reachedCode(codebase: Codebase, type: TypeSymbol): readonly Body[] {
  return cached(codebase.once(codeCache), type, () => {
    // An initializer that calls no method and names no field of the instance is not worth a parse.
    const mayReach = (body: Body): boolean =>
      !!body.method || [...codebase.hierarchy.lineage(type)].some((one) => namesMemberOf(codebase, one, body));
    return withOwnCalls(constructionCode(type).filter(mayReach), codebase.hierarchy.lineage(type), true);
  });
}

function namesMemberOf(codebase: Codebase, type: TypeSymbol, body: Body): boolean {
  const names = [
    ...type.methods.map(({ name }) => name),
    ...instanceFields(type).flatMap((field) => [field.name, ...gettersOf(codebase, field)]),
  ];
  return names.some((name) => body.mentions(name));
}

function gettersOf(codebase: Codebase, field: FieldSymbol): string[] {
  return new LombokClass(codebase, field.owner).getterNames(field);
}

/** The uses of a move's field in that code. */
function usesIn(codebase: Codebase, type: TypeSymbol, { field }: Move): Usage[] {
  const bodies = reachedCode(codebase, type).filter((body) => body.mentions(field.name));
  return usagesIn(bodies, (node): node is VariableUse => mayMean(codebase.program, node, field) && isOnThis(node));
}

/** Set if construction code uses the field at once: it sees it empty today, and would not afterwards. */
export function earlyReadObstacle(codebase: Codebase, type: TypeSymbol, move: Move): Obstacle | undefined {
  const { name } = move.field;
  const getters = gettersOf(codebase, move.field);
  const viaGetter = usagesIn(
    reachedCode(codebase, type).filter((body) => getters.some((getter) => body.mentions(getter))),
    (node): node is Call => node.kind === 'call' && getters.includes(node.name) && isOnThis(node),
  );
  const first = [...usesIn(codebase, type, move), ...viaGetter].find(({ node }) => !node || node.timing === 'now');
  if (!first) return undefined;
  const message = first.node
    ? `Code that runs while ${type.name} is constructed uses or sets ${name} before Spring has filled it.`
    : `Code that runs while ${type.name} is constructed mentions ${name}, and could not be parsed.`;
  return obstacle('read-during-construction', message, first.file.locate(first.offset));
}

/** Java does not let a lambda in an initializer read a final field that the constructor assigns. */
export function isReadInInitializerLambda(codebase: Codebase, move: Move): boolean {
  return usesIn(codebase, move.member.owner, move).some(({ body, node }) => !body.method && node?.timing === 'lambda');
}

/** Whether the constructor's body mentions the field, so that a parameter of its name would take its place. */
export function isReadInConstructor(codebase: Codebase, move: Move): boolean {
  return usesIn(codebase, move.member.owner, move).some(({ body }) => body.method?.kind === 'constructor');
}
