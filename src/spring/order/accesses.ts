import { fieldBehind, fieldSetBy } from '../../jvm/bodies/accessors';
import { methodsRunBy } from '../../jvm/bodies/dispatch';
import type { Frame } from '../../jvm/bodies/execution';
import { typeOf, variableOf } from '../../jvm/bodies/resolve';
import { isWritten } from '../../jvm/bodies/usages';
import type { Call, CodeNode, FieldSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, printType, shortType } from '../../jvm/symbols/types';
import { COUNTING_METHOD, METHOD_NAMES, SETTING_METHOD } from '../../libraries/standard/jdk-state';
import { cached } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { isLookup } from '../wiring/lookups-in-code';
import { execution } from '../wiring/start-up-reach';
import {
  canChange,
  isFilledByConstructor,
  isInitializedBy,
  isInjectedField,
  isStatic,
  isUnchanging,
  knownInstances,
} from './field-roles';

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
  /** Set where it seldom bears on others, as with a library's static helper or a field of one among many objects. */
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
  if (set && node.kind === 'assignment') {
    return fieldAccess(codebase, frame, set, node.target, node.value ? 'assign' : counting(node));
  }
  const read = isWritten(node) ? undefined : fieldBehind(program, node);
  if (read) return canChange(codebase, read) ? fieldAccess(codebase, frame, read, node, 'read') : undefined;
  const root = node.kind === 'call' && node.receiver && !isLookup(codebase, node) && rootOf(codebase, node.receiver);
  if (!root) return undefined;
  if (methodsRunBy(program, node).length > 0) {
    // Its code is followed, but cannot tell that it runs on the object in a static field.
    const held = fieldBehind(program, root);
    const isUntracked = !!held && isStatic(held) && declarationOf(held.type) !== held.owner;
    return isUntracked ? fieldAccess(codebase, frame, held, root, useOf(node) ?? 'read') : undefined;
  }
  const access = unseenCall(codebase, frame, node, root);
  for (let at: CodeNode | undefined = node.receiver; access && at; at = 'receiver' in at ? at.receiver : undefined) {
    seen.add(at);
  }
  return access;
}

function fieldAccess(
  codebase: Codebase,
  frame: Frame,
  field: FieldSymbol,
  node: CodeNode,
  use: Use,
): Access | undefined {
  const access = { state: field, label: `${field.owner.name}.${field.name}`, use, node };
  if (isStatic(field)) {
    // A helper that numbers its instances needs only that the numbers differ.
    const isNumbering = use === 'append' && frame.instance === 'fresh' && frame.body.method?.kind !== 'method';
    return isInitializedBy(frame.body, field) ? undefined : { ...access, isVague: isNumbering };
  }
  const instances = knownInstances(codebase, field.owner);
  const receiver = 'receiver' in node ? node.receiver : undefined;
  const isShared = instances > 0 && codebase.once(execution).instanceOf(receiver, frame.instance) === 'shared';
  return isShared ? { ...access, isVague: instances > 1 } : undefined;
}

/** A count comes out the same in any order. The number that it yields does not. */
function counting({ parent }: CodeNode): Use {
  return parent?.kind === 'statement' ? 'change' : 'append';
}

/** A method whose code we do not have goes by its name. One whose result is dropped is called for its effect. */
export function useOf(call: Call): Use | undefined {
  const { name, parent } = call;
  if (COUNTING_METHOD.test(name)) return counting(call);
  const byName = METHOD_NAMES.find(([, pattern]) => pattern.test(name))?.[0];
  return byName ?? (parent?.kind === 'statement' ? 'change' : undefined);
}

function unseenCall(codebase: Codebase, frame: Frame, call: Call, root: CodeNode): Access | undefined {
  const { program, libraries } = codebase;
  const type = typeOf(program, root);
  if (isUnchanging(codebase, type)) return undefined;
  const use = useOf(call);
  if (root.kind === 'type') {
    if (root.type.kind !== 'class' || root.type.declaration || libraries.that('withoutSettings').mayHave(root.type)) {
      return undefined;
    }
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
