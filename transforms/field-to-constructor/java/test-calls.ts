import { declaresVariable } from '../../../src/java/code/mentions';
import { callAt, creationAt, soleWord, statementsIn } from '../../../src/java/code/statements';
import { declaredTypes } from '../../../src/java/code/variables';
import { isAssignable } from '../../../src/java/model/assignability';
import type { Declaration } from '../../../src/java/model/declaration';
import { type JavaType, OBJECT } from '../../../src/java/model/types';
import {
  afterName,
  enclosingBracket,
  joinTokens,
  type Range,
  stringValue,
  type Token,
} from '../../../src/java/syntax/tokens';
import type { Codebase } from '../../../src/spring/codebase';
import { instanceVariables, LombokClass } from '../../../src/spring/points/lombok';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import type { CallSite } from './callers';
import { hasDefault, type Move } from './moves';
import type { Addition } from './signature';

/** A statement of a test that fills a moved field. */
export interface Filling {
  readonly statement: Range;
  readonly value: Range;
}

/** A test's `new`, and the statements after it whose values become its arguments. */
export interface TestCall extends CallSite {
  readonly statement: Range;
  readonly fillings: ReadonlyMap<Move, Filling>;
  /** The filling whose place the creation takes, if its values are declared after the creation. */
  readonly movesDownTo?: Filling;
}

const LETS_SPRING_FILL =
  /^(?:autowireBean\w*|initializeBean|configureBean|processInjection\w*|registerSingleton|registerBean|withBean)$/;

export function planTestCall(
  codebase: Codebase,
  type: Declaration,
  site: CallSite,
  additions: readonly Addition[],
): TestCall | Obstacle {
  const { file, creation, owner } = site;
  const { tokens } = file;
  const refuse = (why: string): Obstacle =>
    obstacle(
      'instantiated-by-hand',
      `${owner.name} creates ${type.name} with new, and ${why}.`,
      file.locate(tokens[creation.keyword]!.start),
    );
  if (tokens.some(({ text }) => LETS_SPRING_FILL.test(text))) return refuse('may have Spring fill it');

  // A spy copies the fields of the object that it is given.
  const isSpied = tokens[creation.keyword - 2]?.text === 'spy' && tokens[creation.to]?.text === ')';
  const equals = isSpied
    ? creation.keyword - (tokens[creation.keyword - 3]?.text === '.' ? 5 : 3)
    : creation.keyword - 1;
  const block = enclosingBracket(tokens, equals);
  const isInMethod = !!owner.methodAt(tokens[equals]!.start) && tokens[block]?.text === '{';
  const statements = isInMethod && tokens[equals]!.text === '=' ? statementsIn(tokens, block) : [];
  const position = statements.findIndex(({ to }) => to === creation.to + (isSpied ? 2 : 1));
  const statement = statements[position];
  if (!statement || /^(?:if|for|while|else|case|default|do)$/.test(tokens[statement.from]!.text))
    return refuse('does not fill its fields in the statements that follow');
  const target = tokens[equals - 1]!.text;
  const isLocal = declaresVariable(tokens, equals - 1);
  const isFilledByMockito =
    !isLocal &&
    owner.facts.fields.some(
      ({ variables, annotations }) =>
        variables.some(({ name }) => name.text === target) &&
        annotations.some(({ name }) => name.endsWith('InjectMocks')),
    );
  if (isFilledByMockito) return refuse('has Mockito fill it');

  const fillings = new Map<Move, Filling>();
  let hasUsedTarget = false;
  let hasPassedOthers = false;
  let movesDownTo: Filling | undefined;
  for (const next of statements.slice(position + 1)) {
    const set = readSetting(tokens, next, target);
    const move = set && additions.find((addition) => sets(codebase, type, addition.move, set))?.move;
    if (set && move && !fillings.has(move) && !mentions(tokens, set.value, target)) {
      if (hasPassedOthers && hasUsedTarget) break;
      fillings.set(move, { statement: next, value: set.value });
      if (hasPassedOthers) movesDownTo = fillings.get(move);
    } else if (set?.field !== undefined && !mentions(tokens, set.value, target) && !hasPassedOthers)
      hasUsedTarget = true;
    else if (mentions(tokens, next, target) || !(isLocal || isDeclaration(tokens, next))) break;
    else if (fillings.size > 0 && !isDeclaration(tokens, next)) break;
    else hasPassedOthers = true;
  }
  if (fillings.size === 0) return refuse('does not fill its fields in the statements that follow');
  if (movesDownTo && creation.arguments.some((argument) => !soleWord(tokens, argument)))
    return refuse('computes its arguments before the values of its fields');

  for (const { move, type: wanted } of additions) {
    const value = fillings.get(move)?.value;
    const name = move.variable.name.text;
    if (!value && (wanted.kind === 'primitive' || hasDefault(move)))
      return refuse(`relies on the initial value of ${name}`);
    const isReflective = value && tokens[value.from - 1]!.text === ',';
    if (isReflective && !fits(codebase, site, value, wanted))
      return refuse(`sets ${name} to a value whose type we cannot tell`);
  }
  return { ...site, statement, fillings, movesDownTo };
}

interface Setting {
  readonly field?: string;
  readonly setter?: string;
  readonly value: Range;
}

/** Reads `setField(target, "name", value);`, `target.setName(value);` or `target.name = value;`. */
function readSetting(tokens: readonly Token[], { from, to }: Range, target: string): Setting | undefined {
  const end = afterName(tokens, from);
  const path = joinTokens(tokens, from, end).replace(/^this\./, '');
  const member = tokens[end - 1]!.text;
  if (path === `${target}.${member}` && tokens[end]!.text === '=')
    return { field: member, value: { from: end + 1, to: to - 1 } };
  if (tokens[end]!.text !== '(' || tokens[end]!.partner !== to - 2) return undefined;
  const [first, second, third, fourth] = callAt(tokens, end).arguments;
  if (path === `${target}.${member}`) return first && !second ? { setter: member, value: first } : undefined;
  const isSetField =
    /^(?:[\w.]*ReflectionTestUtils\.)?setField$/.test(path) &&
    !!first &&
    joinTokens(tokens, first.from, first.to).replace(/^this\./, '') === target;
  const name = second && second.to - second.from === 1 ? tokens[second.from]! : undefined;
  return isSetField && name?.kind === 'string' && third && !fourth
    ? { field: stringValue(name.text), value: third }
    : undefined;
}

function sets(codebase: Codebase, type: Declaration, move: Move, { field, setter }: Setting): boolean {
  const { member, variable } = move;
  if (setter !== undefined) {
    if (member.kind === 'method') return member.points.length === 1 && member.node.name.text === setter;
    const written = member.owner.facts.methods.filter(({ name }) => name.text === setter);
    const [only] = written;
    const body =
      only?.body && written.length === 1 && only.parameters.length === 1
        ? joinTokens(member.owner.file.tokensIn(only.body))
        : undefined;
    const isPlain =
      body === `{this.${variable.name.text}=${only?.parameters[0]?.name.text};}` &&
      only?.parameters[0]?.type === variable.type;
    return only ? isPlain : new LombokClass(codebase, member.owner).setterNames(move).includes(setter);
  }
  const nearest = [...codebase.hierarchy.lineage(type)]
    .flatMap(instanceVariables)
    .find((candidate) => candidate.variable.name.text === field);
  return nearest?.variable === variable;
}

function mentions(tokens: readonly Token[], { from, to }: Range, name: string): boolean {
  return tokens.slice(from, to).some(({ text }) => text === name);
}

function isDeclaration(tokens: readonly Token[], { from, to }: Range): boolean {
  const equals = tokens.findIndex(({ text }, index) => index > from && index < to && text === '=');
  return equals !== -1 && enclosingBracket(tokens, equals) < from && declaresVariable(tokens, equals - 1);
}

/** `setField` takes any object, but a constructor needs the value's static type to fit. */
function fits(codebase: Codebase, site: CallSite, value: Range, wanted: JavaType): boolean {
  const types = staticTypes(codebase, site, value);
  const isAccepted = (type: JavaType | undefined): boolean => {
    const answer = type && isAssignable(codebase.hierarchy, type, wanted);
    return (
      answer === 'yes' ||
      (answer === 'maybe' &&
        type?.kind === 'class' &&
        type.arguments.length === 0 &&
        wanted.kind === 'class' &&
        type.name === wanted.name)
    );
  };
  return joinTokens(site.file.tokens, value.from, value.to) === 'null' || (types.length > 0 && types.every(isAccepted));
}

function staticTypes(codebase: Codebase, { file, owner }: CallSite, { from, to }: Range): (JavaType | undefined)[] {
  const { program, hierarchy } = codebase;
  const text = joinTokens(file.tokens, from, to);
  const creation = creationAt(file.tokens, from);
  const mocked = /^(?:\w+\.)?mock\(([\w$.]+)\.class[^()]*\)$/.exec(text)?.[1];
  const literal = /^"[^"]*"$/.test(text)
    ? 'String'
    : /^(?:true|false)$/.test(text)
      ? 'boolean'
      : /^-?\d+$/.test(text)
        ? 'int'
        : /^-?\d+L$/i.test(text)
          ? 'long'
          : undefined;
  const written = mocked ?? literal ?? (creation?.to === to ? creation.type : undefined);
  if (written) return [program.type(written, owner)];
  const name = /^(?:this\.)?([\w$]+)$/.exec(text)?.[1];
  if (!name) return [OBJECT];
  const inherited = [...hierarchy.lineage(owner)].flatMap((type) =>
    instanceVariables(type)
      .filter(({ variable }) => variable.name.text === name)
      .map(({ variable }) => program.type(variable.type, type)),
  );
  return [...declaredTypes(program, file, name), ...inherited];
}
