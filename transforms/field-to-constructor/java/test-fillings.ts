import { declaresVariable, isOwnMember } from '../../../src/java/code/mentions';
import { callAt, statementsIn } from '../../../src/java/code/statements';
import type { Declaration } from '../../../src/java/model/declaration';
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
import type { CallSite } from './callers';
import type { Move } from './moves';

/** A statement of a test that fills a moved field. */
export interface Filling {
  readonly statement: Range;
  readonly value: Range;
}

/** The statements after a test's `new` whose values can become its arguments. */
export interface Fillings {
  readonly fillings: ReadonlyMap<Move, Filling>;
  /** Set if the statement with the `new` must take the place of a filling, whose value is made after it. */
  readonly movesDown?: { readonly statement: Range; readonly to: Filling };
}

/** Statements that make or stub mocks. They cannot reach the new object without naming it. */
const PREPARES_MOCKS = /^(?:(?:Mockito|BDDMockito)\.)?(?:when|given|lenient|do[A-Z]\w*|will[A-Z]\w*)\(/;
const IS_STABLE = /^(?:[\w$.]+|"[^"]*"|(?:\w+\.)?mock\([\w$.]+\.class\))$/;

/** The variable that a statement of its own assigns the new object to, perhaps wrapped in a spy. */
export function assignmentOf({ file, creation, owner }: CallSite): { target: string; statements: Range[] } | undefined {
  const { tokens } = file;
  const isSpied = tokens[creation.keyword - 2]?.text === 'spy' && tokens[creation.to]?.text === ')';
  const equals = creation.keyword - (!isSpied ? 1 : tokens[creation.keyword - 3]?.text === '.' ? 5 : 3);
  const block = enclosingBracket(tokens, equals);
  const isAssignment = tokens[equals]!.text === '=' && isOwnMember(tokens, equals - 1);
  if (!isAssignment || !owner.methodAt(tokens[equals]!.start) || tokens[block]?.text !== '{') return undefined;
  const statements = statementsIn(tokens, block);
  const position = statements.findIndex(({ to }) => to === creation.to + (isSpied ? 2 : 1));
  const isConditional =
    position === -1 || /^(?:if|for|while|else|case|default|do)$/.test(tokens[statements[position]!.from]!.text);
  return isConditional ? undefined : { target: tokens[equals - 1]!.text, statements: statements.slice(position) };
}

export function fillingsAfter(codebase: Codebase, type: Declaration, site: CallSite, moves: readonly Move[]): Fillings {
  const { tokens } = site.file;
  const { target = '', statements: [first, ...following] = [] } = assignmentOf(site) ?? {};
  const fillings = new Map<Move, Filling>();
  let movesDown: Fillings['movesDown'];
  let hasPassedCode = false;
  let isPinned = false;

  for (const statement of following) {
    const setting = readSetting(tokens, statement, target);
    if (setting && mentions(tokens, setting.value, target)) break;
    const move = setting && moves.find((one) => sets(codebase, type, one, setting));
    if (move) {
      if (fillings.has(move) || (isPinned && hasPassedCode)) break;
      const filling = { statement, value: setting.value };
      fillings.set(move, filling);
      if (hasPassedCode) movesDown = { statement: first!, to: filling };
    } else if (setting?.field !== undefined) isPinned = true;
    else {
      const values = [...site.creation.arguments, ...[...fillings.values()].map(({ value }) => value)];
      if (mentions(tokens, statement, target) || !canPass(tokens, statement, values)) break;
      hasPassedCode = true;
    }
  }
  return { fillings, movesDown };
}

/** Whether `values` mean the same after the statement, and it has no use for the object. */
function canPass(tokens: readonly Token[], statement: Range, values: readonly Range[]): boolean {
  const { from, to } = statement;
  const equals = tokens.findIndex(({ text }, index) => index > from && index < to && text === '=');
  const assigns =
    equals !== -1 &&
    enclosingBracket(tokens, equals) < from &&
    (equals === from + 1 || declaresVariable(tokens, equals - 1));
  const code = joinTokens(tokens, assigns ? equals + 1 : from, to);
  const callsOwnMethod = tokens
    .slice(from, to)
    .some(
      ({ kind, text }, at) =>
        kind === 'word' &&
        /^(?!mock$|spy$)[a-z]/.test(text) &&
        tokens[from + at + 1]!.text === '(' &&
        isOwnMember(tokens, from + at),
    );
  return (
    (assigns ? !callsOwnMethod : PREPARES_MOCKS.test(code)) &&
    values.every(
      (value) =>
        IS_STABLE.test(joinTokens(tokens, value.from, value.to)) &&
        !(assigns && mentions(tokens, value, tokens[equals - 1]!.text)),
    )
  );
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
  if (path === `${target}.${member}` && tokens[end]!.text === '=') {
    return { field: member, value: { from: end + 1, to: to - 1 } };
  }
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
