import { bareVariable, constructorCall, isOwnField, returnedObjects } from '../../jvm/bodies/statements';
import { contains, fieldNamedIn } from '../../jvm/symbols/declared';
import type { Body, Invocation, TypeSymbol, VariableSymbol } from '../../jvm/symbols/symbols';
import { cached, groupBy } from '../../support/collections';
import { type Constructor, constructorsOf } from '../points/constructors';
import type { Point } from '../points/members';
import type { Codebase } from '../project/codebase';

/** Where an injected value ends up. It is what stays the same when a field becomes a constructor parameter. */
export interface Destination {
  readonly owner: TypeSymbol;
  /** The field's name or, where the value is not plainly stored in one, a name for the point itself. */
  readonly name: string;
  readonly isField: boolean;
}

interface ConstructorParameter {
  readonly type: TypeSymbol;
  readonly constructor: Constructor;
  readonly index: number;
}

/** Every destination that the point fills. A constructor may both store a parameter and pass it on. */
export function destinationsOf(codebase: Codebase, point: Point): readonly Destination[] {
  const { owner, style, storedIn, member, variable } = point;
  if (storedIn) return [fieldDestination(codebase, owner, storedIn)];
  const parameter =
    style === 'constructor'
      ? constructorParameter(codebase, point)
      : style === 'bean-method'
        ? productParameter(codebase, point)
        : undefined;
  const destinations = parameter ? follow(codebase, parameter) : [];
  const name = style === 'constructor' ? `new(${member})` : `${member}(${variable.name})`;
  return destinations.length > 0 ? destinations : [{ owner, name, isField: false }];
}

export function destinationOf(codebase: Codebase, point: Point): Destination {
  return destinationsOf(codebase, point)[0]!;
}

function fieldDestination(codebase: Codebase, type: TypeSymbol, name: string): Destination {
  return { owner: fieldNamedIn(codebase.hierarchy.lineage(type), name)?.owner ?? type, name, isField: true };
}

function constructorParameter(codebase: Codebase, { owner, variable }: Point): ConstructorParameter | undefined {
  for (const constructor of constructorsOf(codebase, owner)) {
    const index = constructor.parameters.findIndex((parameter) => parameter.variable === variable);
    if (index !== -1) return { type: owner, constructor, index };
  }
  return undefined;
}

function productParameter(codebase: Codebase, { owner, variable }: Point): ConstructorParameter | undefined {
  const [made] = returnedObjects(owner.methods.find((method) => contains(method, variable.offset))!).objects;
  return made?.type.declaration && passedTo(codebase, made.type.declaration, made, variable);
}

function passedTo(
  codebase: Codebase,
  type: TypeSymbol,
  call: Invocation,
  variable: VariableSymbol,
): ConstructorParameter | undefined {
  const index = call.arguments.findIndex((argument) => bareVariable(argument) === variable);
  const matching = constructorsOf(codebase, type).filter(
    ({ parameters }) => parameters.length === call.arguments.length,
  );
  return index !== -1 && matching.length === 1 ? { type, constructor: matching[0]!, index } : undefined;
}

const followed = (): Map<object, readonly Destination[]> => new Map();
/** Follows a parameter up through `super(...)` calls to the fields that take it. */
function follow(codebase: Codebase, start: ConstructorParameter): readonly Destination[] {
  const known = codebase.once(followed);
  const trail: { key: object; own: Destination[] }[] = [];
  let destinations: readonly Destination[] = [];
  for (let at: ConstructorParameter | undefined = start; at;) {
    const key: object = at.constructor.parameters[at.index]!;
    destinations = known.get(key) ?? [];
    if (known.has(key)) break;
    const { own, next } = step(codebase, at);
    trail.push({ key, own });
    at = next;
  }
  for (const { key, own } of trail.reverse()) {
    if (own.length > 0) destinations = [...own, ...destinations];
    known.set(key, destinations);
  }
  return destinations;
}

function step(
  codebase: Codebase,
  { type, constructor, index }: ConstructorParameter,
): { own: Destination[]; next?: ConstructorParameter } {
  const { variable } = constructor.parameters[index]!;
  const body = constructor.written?.body;
  if (!body) return { own: [fieldDestination(codebase, type, variable.name)] };
  const superclass = codebase.hierarchy.superclass(type);
  const call = superclass && constructorCall(body, 'super-call');
  return {
    own: (fieldsByParameter(codebase, body).get(variable) ?? []).map(({ field }) =>
      fieldDestination(codebase, type, field),
    ),
    next: call && passedTo(codebase, superclass, call, variable),
  };
}

/** The fields in `this.field = name;` and `field = name;`, also where a null check wraps the value. */
const assignmentsByBody = (): Map<Body, Map<unknown, { field: string }[]>> => new Map();

/** The fields in `this.field = parameter` and `field = parameter`, also where a null check wraps the value. */
function fieldsByParameter(codebase: Codebase, body: Body): Map<unknown, { field: string }[]> {
  return cached(codebase.once(assignmentsByBody), body, () => {
    const assignments = body.nodes.flatMap((node) => {
      if (node.kind !== 'assignment' || !isOwnField(node.target)) return [];
      const { value } = node;
      const checked =
        value?.kind === 'call' && /^(?:requireNonNull|checkNotNull)$/.test(value.name) ? value.arguments[0] : value;
      return { field: node.target.name, variable: bareVariable(checked) };
    });
    return groupBy(assignments, ({ variable }) => variable);
  });
}
