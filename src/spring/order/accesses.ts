import { fieldBehind, fieldSetBy } from '../../jvm/bodies/accessors';
import { methodsRunBy } from '../../jvm/bodies/dispatch';
import type { Frame } from '../../jvm/bodies/execution';
import { typeOf, variableOf } from '../../jvm/bodies/resolve';
import { isWritten } from '../../jvm/bodies/usages';
import { hasModifier } from '../../jvm/symbols/declared';
import type { Body, Call, CodeNode, FieldSymbol, JvmType, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, printType, shortType } from '../../jvm/symbols/types';
import { METHOD_NAMES, SETTING_METHOD } from '../../libraries/standard/jdk-state';
import { cached } from '../../support/collections';
import { allBeans } from '../beans/all-beans';
import { membersOf } from '../points/members';
import type { Codebase } from '../project/codebase';
import { isLookup } from '../wiring/lookups-in-code';
import { execution } from '../wiring/start-up-reach';

/**
 * `assign` replaces a value, so that the last one wins. `append` leaves its place in a sequence. `change` is any
 * other write, such as an entry under a key. `ensure` makes what it needs unless that is there.
 */
export type Use = 'read' | 'assign' | 'append' | 'change' | 'ensure';

/** A use of something that the start-up code of other beans can reach too. */
export interface Access {
  /** A field of the project, or the name of a type: of an injected object that we cannot see into, or of a library's class. */
  readonly state: FieldSymbol | string;
  /** The state as a message names it. */
  readonly label: string;
  readonly use: Use;
  readonly node: CodeNode;
  /** Whether a library keeps the state in static fields, where any of its code may read it. */
  readonly isGlobalSetting?: boolean;
  /** Set for calls that seldom bear on others: a library's static helper, and its object where other code calls it for the bean. */
  readonly isVague?: boolean;
}

const accessesByFrame = (): Map<Frame, readonly Access[]> => new Map();

export function accessesIn(codebase: Codebase, frame: Frame): readonly Access[] {
  return cached(codebase.once(accessesByFrame), frame, () => {
    // A call comes before its receiver, which it accounts for.
    const seen = new Set<CodeNode>();
    return codebase
      .once(execution)
      .running(frame.body)
      .flatMap((node) => (seen.has(node) ? [] : (accessAt(codebase, frame, node, seen) ?? [])));
  });
}

function accessAt(codebase: Codebase, frame: Frame, node: CodeNode, seen: Set<CodeNode>): Access | undefined {
  const { program } = codebase;
  const set = fieldSetBy(program, node);
  if (set && node.kind !== 'assignment') return fieldAccess(codebase, frame, set, node, 'assign');
  if (set && node.kind === 'assignment')
    {return fieldAccess(codebase, frame, set, node.target, node.value ? 'assign' : 'append');}
  const read = isWritten(node) ? undefined : fieldBehind(program, node);
  if (read) return canChange(codebase, read) ? fieldAccess(codebase, frame, read, node, 'read') : undefined;
  const root = node.kind === 'call' && node.receiver && !isLookup(codebase, node) && rootOf(codebase, node.receiver);
  if (!root || methodsRunBy(program, node).length > 0) return undefined;
  const access = unseenCall(codebase, frame, node, root);
  for (let at: CodeNode | undefined = node.receiver; access && at; at = 'receiver' in at ? at.receiver : undefined)
    {seen.add(at);}
  return access;
}

function canChange(codebase: Codebase, field: FieldSymbol): boolean {
  if (!hasModifier(field, 'final')) return !isInjectedField(codebase, field);
  // What changes in an object of the project is a field of its own.
  return (
    field.constant === undefined &&
    field.type.kind !== 'primitive' &&
    !declarationOf(field.type) &&
    !isUnchanging(codebase, field.type)
  );
}

function isUnchanging({ libraries }: Codebase, type: JvmType | undefined): boolean {
  return type?.kind === 'class' && libraries.that('unchanging').mayHave(type);
}

function fieldAccess(
  codebase: Codebase,
  frame: Frame,
  field: FieldSymbol,
  node: CodeNode,
  use: Use,
): Access | undefined {
  const receiver = 'receiver' in node ? node.receiver : undefined;
  const isShared = hasModifier(field, 'static')
    ? !isInitializedBy(frame.body, field)
    : isOneOfAKind(codebase, field.owner) && codebase.once(execution).instanceOf(receiver, frame.instance) === 'shared';
  // A helper that numbers its instances needs only that the numbers differ.
  const isNumbering = use === 'append' && frame.instance === 'fresh' && frame.body.method?.kind !== 'method';
  return isShared
    ? { state: field, label: `${field.owner.name}.${field.name}`, use: isNumbering ? 'ensure' : use, node }
    : undefined;
}

const beanClasses = (codebase: Codebase): Set<TypeSymbol> =>
  codebase.hierarchy.withSuperclasses(codebase.once(allBeans).flatMap(({ classes }) => classes));

/** A bean, or a class that keeps its own instance. Of any other, two pieces of code hardly mean the same object. */
function isOneOfAKind(codebase: Codebase, type: TypeSymbol): boolean {
  const isInstance = (field: FieldSymbol): boolean =>
    hasModifier(field, 'static') && declarationOf(field.type) === type;
  return (
    codebase.once(beanClasses).has(type) ||
    type.kind === 'enum' ||
    [type, ...type.nested].some(({ fields }) => fields.some(isInstance))
  );
}

/** What a class does to its static fields while it is initialized is done before anyone can look. */
export function isInitializedBy(body: Body, { owner }: FieldSymbol): boolean {
  if (body.method || body.owner !== owner) return false;
  const isStaticValue = (field: FieldSymbol): boolean => field.initializer === body && hasModifier(field, 'static');
  return owner.staticInitializers.includes(body) || owner.fields.some(isStaticValue);
}

/** A method whose code we do not have goes by its name. One whose result is dropped is called for its effect. */
export function useOf({ name, parent }: Call): Use | undefined {
  const named = METHOD_NAMES.find(([, pattern]) => pattern.test(name))?.[0];
  return named ?? (parent?.kind === 'statement' ? 'change' : undefined);
}

function unseenCall(codebase: Codebase, frame: Frame, call: Call, root: CodeNode): Access | undefined {
  const { program, libraries } = codebase;
  const type = typeOf(program, root);
  if (isUnchanging(codebase, type)) return undefined;
  const use = useOf(call);
  if (root.kind === 'type') {
    if (root.type.kind !== 'class' || root.type.declaration || libraries.that('withoutSettings').mayHave(root.type))
      {return undefined;}
    if (use !== 'read' && call.parent?.kind !== 'statement') return undefined;
    // Settings are many, and nearly always told apart by a name.
    const label = `the global settings of ${shortType(root.type)}`;
    return {
      state: root.type.name,
      label,
      use: use === 'read' ? use : 'change',
      node: call,
      isGlobalSetting: true,
      isVague: use !== 'read' && !SETTING_METHOD.test(call.name),
    };
  }
  const field = fieldBehind(program, root);
  if (type && isInjected(codebase, frame, root, field)) {
    return {
      state: printType(type),
      label: `the ${shortType(type)} that is injected`,
      use: use ?? 'ensure',
      node: call,
      isVague: frame.instance !== 'own',
    };
  }
  return field && !declarationOf(field.type) ? fieldAccess(codebase, frame, field, root, use ?? 'read') : undefined;
}

/** The variable or class whose part an expression yields, through getters and local variables. */
function rootOf(codebase: Codebase, node: CodeNode): CodeNode | undefined {
  const { program } = codebase;
  if (node.kind === 'type' || fieldBehind(program, node)) return node;
  if (node.kind === 'cast') return node.parts[0] && rootOf(codebase, node.parts[0]);
  if (node.kind === 'call') {
    const isPart =
      /^(?:get|computeIfAbsent)/.test(node.name) &&
      !(node.receiver?.kind === 'type' && node.arguments.length > 0) &&
      !isLookup(codebase, node) &&
      methodsRunBy(program, node).length === 0;
    return isPart && node.receiver ? rootOf(codebase, node.receiver) : undefined;
  }
  const variable = variableOf(program, node);
  if (variable?.kind !== 'local') return variable && node;
  const { initialValue } = variable;
  return initialValue && initialValue.end <= node.start ? rootOf(codebase, initialValue) : undefined;
}

function isInjected(codebase: Codebase, { body, instance }: Frame, root: CodeNode, field?: FieldSymbol): boolean {
  if (instance === 'fresh') return false;
  if (field) return isInjectedField(codebase, field) || isFilledByConstructor(codebase, field);
  const { method } = body;
  const isCalledBySpring =
    method?.kind === 'constructor' || !!method?.annotations.some(({ simpleName }) => simpleName !== 'Override');
  return instance === 'own' && isCalledBySpring && root.kind === 'variable';
}

function isInjectedField(codebase: Codebase, field: FieldSymbol): boolean {
  const isStored = membersOf(codebase, field.owner).some(({ points }) =>
    points.some(({ storedIn }) => storedIn === field.name),
  );
  return isStored && !hasModifier(field, 'static');
}

function isFilledByConstructor({ program }: Codebase, field: FieldSymbol): boolean {
  if (!hasModifier(field, 'final') || hasModifier(field, 'static') || field.initializer) return false;
  return !field.owner.constructors
    .flatMap(({ body }) => body?.nodes ?? [])
    .some(
      (node) => node.kind === 'assignment' && node.value?.kind !== 'variable' && fieldSetBy(program, node) === field,
    );
}
