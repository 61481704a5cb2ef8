import { callAt, constructorCall, type Call, soleWord } from '../../jvm/java/code/statements';
import type { Span } from '../../jvm/java/facts';
import type { Declaration } from '../../jvm/java/model/declaration';
import type { Token } from '../../jvm/java/syntax/tokens';

import { returnedBy } from '../beans/method-beans';
import type { Codebase } from '../codebase';
import { type Constructor, constructorsOf } from '../points/constructors';
import type { Point } from '../points/members';

/** Where an injected value ends up. It is what stays the same when a field becomes a constructor parameter. */
export interface Slot {
  readonly owner: Declaration;
  /** The field's name or, where the value is not plainly stored in one, a name for the point itself. */
  readonly name: string;
  readonly isField: boolean;
}

interface Parameter {
  readonly type: Declaration;
  readonly constructor: Constructor;
  readonly index: number;
}

/** Every slot that the point fills. A constructor may both store a parameter and pass it on. */
export function slotsOf(codebase: Codebase, point: Point): readonly Slot[] {
  const { owner, style, storedIn, member, variable } = point;
  if (storedIn) return [fieldSlot(codebase, owner, storedIn)];
  const parameter =
    style === 'constructor'
      ? constructorParameter(codebase, point)
      : style === 'bean-method'
        ? productParameter(codebase, point)
        : undefined;
  const slots = parameter ? follow(codebase, parameter) : [];
  const name = style === 'constructor' ? `new(${member})` : `${member}(${variable.name.text})`;
  return slots.length > 0 ? slots : [{ owner, name, isField: false }];
}

export function slotOf(codebase: Codebase, point: Point): Slot {
  return slotsOf(codebase, point)[0]!;
}

function fieldSlot(codebase: Codebase, type: Declaration, name: string): Slot {
  for (const owner of codebase.hierarchy.lineage(type)) {
    if (owner.facts.fields.some(({ variables }) => variables.some((variable) => variable.name.text === name))) {
      return { owner, name, isField: true };
    }
  }
  return { owner: type, name, isField: true };
}

function constructorParameter(codebase: Codebase, { owner, variable }: Point): Parameter | undefined {
  for (const constructor of constructorsOf(codebase, owner)) {
    const index = constructor.parameters.findIndex((parameter) => parameter.variable === variable);
    if (index !== -1) return { type: owner, constructor, index };
  }
  return undefined;
}

function productParameter(codebase: Codebase, { owner, variable }: Point): Parameter | undefined {
  const method = owner.methodAt(variable.name.start)!;
  const [made] = returnedBy(owner, method).objects;
  const type = made && codebase.program.typeName(made.creation.name, owner).declaration;
  if (!type) return undefined;
  const tokens = owner.file.tokensIn(method.body!);
  return passedTo(codebase, type, tokens, callAt(tokens, made.creation.open), variable.name.text);
}

function passedTo(
  codebase: Codebase,
  type: Declaration,
  tokens: readonly Token[],
  call: Call,
  name: string,
): Parameter | undefined {
  const index = call.arguments.findIndex((argument) => soleWord(tokens, argument) === name);
  const matching = constructorsOf(codebase, type).filter(
    ({ parameters }) => parameters.length === call.arguments.length,
  );
  return index !== -1 && matching.length === 1 ? { type, constructor: matching[0]!, index } : undefined;
}

const followed = (): Map<object, readonly Slot[]> => new Map();
/** The parameters of one constructor are followed one after another. */
let lastBody: { readonly span: Span; readonly tokens: readonly Token[] } | undefined;

/** Follows a parameter up through `super(...)` calls to the fields that take it. */
function follow(codebase: Codebase, start: Parameter): readonly Slot[] {
  const known = codebase.once(followed);
  const trail: { key: object; own: Slot[] }[] = [];
  let slots: readonly Slot[] = [];
  for (let at: Parameter | undefined = start; at;) {
    const key: object = at.constructor.parameters[at.index]!;
    slots = known.get(key) ?? [];
    if (known.has(key)) break;
    const { own, next } = step(codebase, at);
    trail.push({ key, own });
    at = next;
  }
  for (const { key, own } of trail.reverse()) {
    if (own.length > 0) slots = [...own, ...slots];
    known.set(key, slots);
  }
  return slots;
}

function step(codebase: Codebase, { type, constructor, index }: Parameter): { own: Slot[]; next?: Parameter } {
  const name = constructor.parameters[index]!.variable.name.text;
  const body = constructor.written?.body;
  if (!body) return { own: [fieldSlot(codebase, type, name)] };
  if (lastBody?.span !== body) lastBody = { span: body, tokens: type.file.tokensIn(body) };
  const { tokens } = lastBody;
  const superclass = codebase.hierarchy.superclass(type);
  const call = superclass && constructorCall(tokens, 'super');
  return {
    own: assignedFields(tokens, name).map((field) => fieldSlot(codebase, type, field)),
    next: call && passedTo(codebase, superclass, tokens, call, name),
  };
}

/** The fields in `this.field = name;` and `field = name;`, also where a null check wraps the value. */
function assignedFields(tokens: readonly Token[], name: string): string[] {
  const fields: string[] = [];
  for (let index = 2; index < tokens.length; index++) {
    if (tokens[index]!.text !== name) continue;
    let before = index - 1;
    if (tokens[before]!.text === '(' && /^(?:requireNonNull|checkNotNull)$/.test(tokens[before - 1]!.text)) {
      before -= tokens[before - 2]?.text === '.' ? 4 : 2;
    } else if (tokens[index + 1]?.text !== ';') continue;
    const isField =
      tokens[before - 2]?.text === '.'
        ? tokens[before - 3]?.text === 'this'
        : /^[;{})]$/.test(tokens[before - 2]?.text ?? '');
    if (tokens[before]?.text === '=' && isField) fields.push(tokens[before - 1]!.text);
  }
  return fields;
}
