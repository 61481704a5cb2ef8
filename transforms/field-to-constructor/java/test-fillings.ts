import { declaresVariable, isOwnMember } from '../../../src/jvm/java/code/mentions';
import { constructionCode } from '../../../src/jvm/java/code/own-calls';
import { creationAt, statementsIn } from '../../../src/jvm/java/code/statements';
import { type FieldFacts, hasModifier } from '../../../src/jvm/java/facts';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { enclosingBracket, indexAt, joinTokens, type Range, type Token } from '../../../src/jvm/java/syntax/tokens';
import type { Codebase } from '../../../src/spring/codebase';
import { setUpMethods } from '../../../src/spring/mockito/junit';

import { membersOf } from '../../../src/spring/points/members';
import type { CallSite } from './callers';
import type { Move } from './moves';
import { readSetting, sets } from './test-settings';

/** A statement of a test that fills a moved field. */
export interface Filling {
  readonly statement: Range;
  readonly value: Range;
}

/** The statements after a test's `new` whose values can become its arguments. */
export interface Fillings {
  readonly fillings: ReadonlyMap<Move, Filling>;
  /** Set if the statement with the `new` must take the place of a filling, whose value is made after it. */
  readonly movesDown?: { readonly statement: Range; readonly to: Filling; readonly field?: FieldFacts };
}

/** Statements that stub mocks or fill other objects. They cannot reach the new object without naming it. */
const PREPARES_MOCKS =
  /^(?:(?:Mockito|BDDMockito)\.)?(?:when|given|lenient|do[A-Z]\w*|will[A-Z]\w*)\(|^(?:ReflectionTestUtils\.)?setField\(|^[\w$]+\.set[A-Z]\w*\([\w$]+\);/;
const IS_STABLE = /^(?:[\w$.]+|"[^"]*"|new[\w$.]+\(\)|(?:\w+\.)?mock\([\w$.]+\.class\))$/;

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

/** For `Orders orders = new Orders();` as a field: that declaration, then the statements of the set-up method. */
function fieldFilledInSetUp(
  codebase: Codebase,
  { file, creation, owner }: CallSite,
): { target: string; statements: Range[]; declaration: FieldFacts } | undefined {
  const { tokens } = file;
  const { start } = tokens[creation.keyword]!;
  const declaration = owner.facts.fields.find(
    ({ variables }) => variables.length === 1 && variables[0]!.initializer?.start === start,
  );
  const [setUp, another] = setUpMethods(codebase, owner);
  const isPlain =
    !!declaration &&
    declaration.annotations.length === 0 &&
    !hasModifier(declaration, 'static') &&
    tokens[creation.to]!.text === ';';
  if (!isPlain || !setUp?.body || another || owner.facts.superclass || creation.arguments.length > 0) return undefined;
  const target = declaration.variables[0]!.name.text;
  if (constructionCode(owner).some((code) => code.tokens.some(({ text }) => text === target))) return undefined;
  const own = { from: creation.keyword - 2, to: creation.to + 1 };
  return { target, declaration, statements: [own, ...statementsIn(tokens, indexAt(tokens, setUp.body.start))] };
}

/** Such a `new` may be getting arguments of its own, so it must stay where it is. */
function createsInjectedClass(codebase: Codebase, { file, owner }: CallSite, { from, to }: Range): boolean {
  return file.tokens.slice(from, to).some((_, at) => {
    const creation = creationAt(file.tokens, from + at);
    const made = creation && codebase.program.typeName(creation.name, owner).declaration;
    return !!made && [...codebase.hierarchy.lineage(made)].some((type) => membersOf(codebase, type).length > 0);
  });
}

export function fillingsAfter(codebase: Codebase, type: Declaration, site: CallSite, moves: readonly Move[]): Fillings {
  const { tokens } = site.file;
  const field = assignmentOf(site) ? undefined : fieldFilledInSetUp(codebase, site);
  const { target = '', statements: [first, ...following] = [] } = field ?? assignmentOf(site) ?? {};
  const fillings = new Map<Move, Filling>();
  let movesDown: Fillings['movesDown'];
  let hasPassedCode = !!field;
  let isPinned = false;

  for (const statement of following) {
    const setting = readSetting(tokens, statement, target);
    if (setting && mentions(tokens, setting.value, target)) break;
    const move = setting && moves.find((one) => sets(codebase, type, one, setting));
    if (move) {
      if (fillings.has(move) || (isPinned && hasPassedCode) || createsInjectedClass(codebase, site, setting.value)) {
        break;
      }
      const filling = { statement, value: setting.value };
      fillings.set(move, filling);
      if (hasPassedCode) movesDown = { statement: first!, to: filling, field: field?.declaration };
    } else if (setting?.field !== undefined) isPinned = true;
    else {
      const values = [...site.creation.arguments, ...[...fillings.values()].map(({ value }) => value)];
      if (site.creation.arguments.some((argument) => createsInjectedClass(codebase, site, argument))) break;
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
  if (/(?:init|open)Mocks\(this\);$/.test(joinTokens(tokens, from, to))) return values.length === 0;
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

function mentions(tokens: readonly Token[], { from, to }: Range, name: string): boolean {
  return tokens.slice(from, to).some(({ text }) => text === name);
}
