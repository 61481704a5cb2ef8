import { type Sink, sinksOf } from '../../jvm/bodies/flow';
import { ownersOf, stringOf, typeOf, variableOf } from '../../jvm/bodies/resolve';
import { isCall, isWritten, nodeAt, nodesIn } from '../../jvm/bodies/usages';
import { bareVariable } from '../../jvm/bodies/statements';
import type { Program, UseSite } from '../../jvm/symbols/program';
import type { Call, CodeNode, TypeSymbol } from '../../jvm/symbols/symbols';
import { isClass } from '../../jvm/symbols/types';
import type { NameSet } from '../../libraries/name-set';
import {
  BUILDS_TEXT,
  CLASS_NAME_METHODS,
  HARMLESS_CLASS_METHODS,
  HOLDS_ELEMENTS,
  STRING,
  TESTS_TEXT,
} from '../../libraries/standard/jdk';
import { CONSTRUCTS_BEAN } from '../../libraries/spring/creation';
import { CALLS_CONSTRUCTOR } from '../../libraries/testing/mockito';
import { LOG_METHODS } from '../../libraries/third-party/logging';
import { stereotypesOf } from '../beans/stereotypes';
import type { Codebase } from '../project/codebase';

/** Follows a class, or its name, from where code mentions it to whatever takes it. */

type Form = 'class' | 'name';

/** Whether the use is of this class, and not of another with its simple name. */
export function isUseOf({ program }: Codebase, use: UseSite, type: TypeSymbol): boolean {
  if (use.kind === 'string') return use.name === type.fullName || use.name === `.${type.name}`;
  const { declaration, isGuess } = program.source(use.file).resolveAt(use.name, use.offset);
  // `outer.new Inner()` and types inherited by anonymous classes escape name resolution.
  return declaration === type || (!declaration && !!isGuess && !!type.outer);
}

/** The first `X.class`, or string with the class's name, that goes to something which may create the class. */
export function escapingMention(codebase: Codebase, type: TypeSymbol): UseSite | undefined {
  return codebase.program
    .usesOf(type.name)
    .filter(({ kind }) => kind === 'class-literal' || kind === 'string')
    .find((use) => isUseOf(codebase, use, type) && !isHarmless(codebase, type, use));
}

/** Whether a test's container or `createBean` may have Spring call the constructor, whatever else declares the bean. */
export function isHandedToSpring(codebase: Codebase, type: TypeSymbol): boolean {
  const { program } = codebase;
  return program.usesOf(type.name).some((use) => {
    if (use.kind !== 'class-literal' || !isUseOf(codebase, use, type)) return false;
    const body = program.source(use.file).bodyAt(use.offset);
    const taker = body && nodeAt(body, use.offset, 'class-literal')?.parent;
    return body
      ? taker?.kind === 'new' || (taker?.kind === 'call' && CONSTRUCTS_BEAN.includes(taker.name))
      : codebase.isTest(use);
  });
}

function isHarmless(codebase: Codebase, type: TypeSymbol, { file, offset, kind }: UseSite): boolean {
  const { program, libraries } = codebase;
  const body = program.source(file).bodyAt(offset);
  if (body) {
    const value = nodeAt(body, offset, 'class-literal', 'literal');
    return !!value && !mayLeadToInstance(codebase, type, value, kind === 'string' ? 'name' : 'class');
  }
  const annotation = program.source(file).annotationAt(offset);
  return (
    !!annotation && libraries.that(kind === 'string' ? 'takesNameOnly' : 'takesClassOnly').mayHave(annotation.type)
  );
}

/** Whether `start`, which is the class `type` or its name, reaches code that is not known to leave it at that. */
export function mayLeadToInstance(codebase: Codebase, type: TypeSymbol, start: CodeNode, startForm: Form): boolean {
  const values = new Map([[start, startForm]]);
  for (const [value, form] of values) {
    for (const sink of sinksOf(codebase.program, value)) {
      if (form === 'name' ? altersName(codebase.program, sink) : isInOtherOverload(codebase.program, sink)) continue;
      const next = passedOn(sink, form);
      for (const one of next?.values ?? []) if (!values.has(one)) values.set(one, next!.form);
      if (!next && !createsNothing(codebase, type, asTaken(sink), form)) return true;
    }
  }
  return false;
}

/** The expressions that have the class or its name in them next, alone or in a text, an array or a collection. */
function passedOn({ value, taker }: Sink, form: Form): { values: readonly CodeNode[]; form: Form } | undefined {
  if (taker?.kind === 'operator') return taker.operator === '+' ? { values: [taker], form: 'name' } : undefined;
  if (taker?.kind === 'other') return { values: [taker], form };
  if (taker?.kind === 'control') return taker.keyword === 'for' ? { values: elementsIn(taker), form } : undefined;
  if (!taker || !isCall(taker)) return undefined;
  const { name, receiver, arguments: given } = taker;
  if (form === 'class' && receiver === value && CLASS_NAME_METHODS.test(name)) return { values: [taker], form: 'name' };
  const isOfJdk = receiver?.kind === 'type' && receiver.type.kind === 'class' && receiver.type.name.startsWith('java.');
  if (receiver !== value && !isOfJdk) return undefined;
  if (BUILDS_TEXT.test(name)) return { values: [taker], form: 'name' };
  if (name === 'forEach' && given[0]?.kind === 'lambda') return { values: elementsIn(given[0]), form };
  const onlyRegroups = (part: CodeNode): boolean =>
    part.kind !== 'lambda' && (part.kind !== 'method-reference' || HOLDS_ELEMENTS.test(part.name));
  return HOLDS_ELEMENTS.test(name) && given.every(onlyRegroups) ? { values: [taker], form } : undefined;
}

/** The uses of a loop's variable or a lambda's parameter, which are the variables that nothing assigns. */
function elementsIn(root: CodeNode): CodeNode[] {
  return nodesIn(root).filter((node) => {
    const variable = bareVariable(node);
    return variable?.kind === 'local' && !variable.initialValue && !isWritten(node);
  });
}

/** In `forEach(hints::registerType)` it is the method referred to that takes each element. */
function asTaken(sink: Sink): Sink {
  const { value, taker } = sink;
  const reference =
    taker?.kind === 'call' && taker.name === 'forEach' && taker.receiver === value ? taker.arguments[0] : undefined;
  return reference?.kind === 'method-reference' ? { value, taker: reference } : sink;
}

/** Values are followed into every method with as many parameters, and a class is never a string. */
function isInOtherOverload(program: Program, { value }: Sink): boolean {
  return !!value && isClass(typeOf(program, value), STRING);
}

/** As in `X.class.getName() + ".visited"`. */
function altersName(program: Program, { value, taker }: Sink): boolean {
  return (
    taker?.kind === 'operator' && taker.parts[0] === value && /^[.\w]/.test(stringOf(program, taker.parts[1]) ?? '')
  );
}

function createsNothing(codebase: Codebase, type: TypeSymbol, { value, taker }: Sink, form: Form): boolean {
  const { program, libraries } = codebase;
  const harmless = libraries.that('takesClassOnly');
  if (taker?.kind === 'operator') return ['==', '!=', 'instanceof'].includes(taker.operator);
  if (taker?.kind === 'control') return taker.keyword === 'synchronized';
  if (taker?.kind === 'new') return harmless.has(taker.type) || /(?:Exception|Error)$/.test(taker.type.name);
  if (!taker || !isCall(taker)) return false;
  if (taker.receiver === value) return (form === 'class' ? HARMLESS_CLASS_METHODS : TESTS_TEXT).test(taker.name);
  if (taker.name === 'equals' || isLogging(program, taker)) return true;
  if (taker.name === 'mock' && taker.arguments.length > 1 && taker.body.owner.file.mentions(CALLS_CONSTRUCTOR)) {
    return false;
  }
  const isKey = form === 'name' && taker.arguments[0] === value;
  return (
    isCallOf(program, harmless, taker) ||
    (form === 'name' && isCallOf(program, libraries.that('takesNameOnly'), taker)) ||
    (isKey && isCallOf(program, libraries.that('takesKey'), taker)) ||
    (isCallOf(program, libraries.that('takesComponents'), taker) && stereotypesOf(codebase, type).length > 0)
  );
}

/** A logger that Lombok or a library's base class declares has no type in the source. */
function isLogging(program: Program, { name, receiver }: Call): boolean {
  const isUndeclared = receiver?.kind === 'variable' && !variableOf(program, receiver);
  return isUndeclared && /^log(?:ger)?$/i.test(receiver.name) && LOG_METHODS.includes(name);
}

/**
 * Without jars, the owner of a call in the middle of a chain is not known. It counts as the listed one if the chain
 * starts in the same library, or if the method's name is listed in full and is more than one common word.
 */
function isCallOf(program: Program, methods: NameSet, call: Call): boolean {
  const answer = methods.isCalled(program, call);
  if (answer !== 'maybe') return answer === 'yes';
  let first = call;
  while (first.receiver?.kind === 'call' && !ownersOf(program, first)) first = first.receiver;
  const { receiver, implicitOwners } = first;
  return (
    methods.isCalled(program, { ...call, receiver, implicitOwners }) === 'yes' ||
    (/[A-Z]/.test(call.name) && methods.methodNames.includes(call.name))
  );
}
