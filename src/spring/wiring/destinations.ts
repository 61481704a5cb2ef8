import { bareVariable, constructorCall, isOwnField, returnedObjects } from '../../jvm/bodies/statements';
import { contains, fieldNamedIn } from '../../jvm/symbols/declared';
import type { Body, Invocation, TypeSymbol, VariableSymbol } from '../../jvm/symbols/symbols';
import { cached, flatMap, groupBy, mapDefined } from '../../support/collections';
import { type Constructor, constructorsOf } from '../points/constructors';
import type { Point } from '../points/members';
import type { Codebase } from '../project/codebase';

/** Where an injected value ends up. It is what stays the same when a field becomes a constructor parameter. */
export interface Destination {
  readonly owner: TypeSymbol;
  /** The field's name or, where the value is not plainly stored in one, a name for the point itself. */
  readonly name: string;
  readonly isField: boolean;
  /** The same in every state of the project. */
  readonly key: string;
}

interface ConstructorParameter {
  readonly type: TypeSymbol;
  readonly constructor: Constructor;
  readonly index: number;
}

const destinationsByPoint = (): Map<Point, readonly Destination[]> => new Map();

/** Every destination that the point fills. A constructor may both store a parameter and pass it on. */
export function destinationsOf(codebase: Codebase, point: Point): readonly Destination[] {
  return cached(codebase.once(destinationsByPoint), point, () => findDestinations(codebase, point));
}

function findDestinations(codebase: Codebase, point: Point): readonly Destination[] {
  const { owner, style, storedIn, member, variable } = point;
  if (storedIn) return [fieldDestination(codebase, owner, storedIn)];
  const parameters =
    style === 'constructor'
      ? constructorParameter(codebase, point)
      : style === 'bean-method'
        ? productParameters(codebase, point)
        : [];
  const destinations = flatMap(parameters, (parameter) => follow(codebase, parameter));
  const name = style === 'constructor' ? `new(${member})` : `${member}(${variable.name})`;
  return destinations.length > 0 ? destinations : [makeDestination(owner, name, false)];
}

export function destinationOf(codebase: Codebase, point: Point): Destination {
  return destinationsOf(codebase, point)[0]!;
}

function fieldDestination(codebase: Codebase, type: TypeSymbol, name: string): Destination {
  return makeDestination(fieldNamedIn(codebase.hierarchy.lineage(type), name)?.owner ?? type, name, true);
}

function makeDestination(owner: TypeSymbol, name: string, isField: boolean): Destination {
  return { owner, name, isField, key: [owner.fullName, name].join('.') };
}

function constructorParameter(codebase: Codebase, { owner, variable }: Point): ConstructorParameter[] {
  for (const constructor of constructorsOf(codebase, owner)) {
    const index = constructor.parameters.findIndex((parameter) => parameter.variable === variable);
    if (index !== -1) return [{ type: owner, constructor, index }];
  }
  return [];
}

function productParameters(codebase: Codebase, { owner, variable }: Point): ConstructorParameter[] {
  const [made] = returnedObjects(owner.methods.find((method) => contains(method, variable.offset))!).objects;
  return made?.type.declaration ? passedTo(codebase, made.type.declaration, made, variable) : [];
}

function passedTo(
  codebase: Codebase,
  type: TypeSymbol,
  call: Invocation,
  variable: VariableSymbol,
): ConstructorParameter[] {
  const matching = constructorsOf(codebase, type).filter(
    ({ parameters }) => parameters.length === call.arguments.length,
  );
  return call.arguments.flatMap((argument, index) =>
    matching.length === 1 && bareVariable(argument) === variable ? { type, constructor: matching[0]!, index } : [],
  );
}

const followed = (): Map<object, readonly Destination[]> => new Map();
/** Follows a parameter up through `super(...)` calls to the fields that take it. */
function follow(codebase: Codebase, start: ConstructorParameter): readonly Destination[] {
  const known = codebase.once(followed);
  const keyOf = ({ constructor, index }: ConstructorParameter): object => constructor.parameters[index]!;
  // A hierarchy may be too deep for recursion.
  const pending = known.has(keyOf(start)) ? [] : [start];
  for (let at = pending.at(-1); at; at = pending.at(-1)) {
    const { own, next } = step(codebase, at);
    const open = next.filter((parameter) => !known.has(keyOf(parameter)));
    if (open.length > 0) pending.push(...open);
    else known.set(keyOf(pending.pop()!), [...own, ...next.flatMap((parameter) => known.get(keyOf(parameter))!)]);
  }
  return known.get(keyOf(start))!;
}

function step(
  codebase: Codebase,
  { type, constructor, index }: ConstructorParameter,
): { own: Destination[]; next: ConstructorParameter[] } {
  const { variable } = constructor.parameters[index]!;
  const body = constructor.written?.body;
  if (!body) return { own: [fieldDestination(codebase, type, variable.name)], next: [] };
  const superclass = codebase.hierarchy.superclass(type);
  const call = superclass && constructorCall(body, 'super-call');
  return {
    own: (fieldsByParameter(codebase, body).get(variable) ?? []).map(({ field }) =>
      fieldDestination(codebase, type, field),
    ),
    next: call ? passedTo(codebase, superclass, call, variable) : [],
  };
}

const assignmentsByBody = (): Map<Body, Map<unknown, { field: string }[]>> => new Map();

/** The fields in `this.field = parameter` and `field = parameter`, also where a null check wraps the value. */
function fieldsByParameter(codebase: Codebase, body: Body): Map<unknown, { field: string }[]> {
  return cached(codebase.once(assignmentsByBody), body, () => {
    const assignments = mapDefined(body.nodes, (node) => {
      if (node.kind !== 'assignment' || !isOwnField(node.target)) return undefined;
      const { value } = node;
      const checked =
        value?.kind === 'call' && /^(?:requireNonNull|checkNotNull)$/.test(value.name) ? value.arguments[0] : value;
      return { field: node.target.name, variable: bareVariable(checked) };
    });
    return groupBy(assignments, ({ variable }) => variable);
  });
}
