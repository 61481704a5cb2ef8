import { bodiesOf, constructionCode, withOwnCalls } from '../../../../src/jvm/bodies/reach';
import { isOnThis, variableOf } from '../../../../src/jvm/bodies/resolve';
import { expressionOf } from '../../../../src/jvm/bodies/statements';
import { nodesIn, readsOf } from '../../../../src/jvm/bodies/usages';
import { hasModifier } from '../../../../src/jvm/symbols/declared';
import type { Program } from '../../../../src/jvm/symbols/program';
import type {
  Call,
  CodeNode,
  FieldSymbol,
  MethodSymbol,
  Span,
  TypeSymbol,
  Variable,
} from '../../../../src/jvm/symbols/symbols';
import { NameSet } from '../../../../src/libraries/name-set';
import { RUNS_AFTER_SET_UP } from '../../../../src/libraries/testing/junit';
import { STUBS } from '../../../../src/libraries/testing/mockito';
import { setUpMethods } from '../../../../src/spring/mockito/junit';
import { OPENING } from '../../../../src/spring/mockito/preparation';
import { mockedType, MOCKING } from '../../../../src/spring/mockito/subjects';
import { membersOf } from '../../../../src/spring/points/members';
import type { Codebase } from '../../../../src/spring/project/codebase';
import type { CallSite } from '../classes/callers';
import type { Move } from '../members/moves';
import { readSetting, sets, type Setting } from './test-settings';

/** A statement of a test that fills a moved field. */
export interface Filling extends Setting {
  readonly statement: CodeNode;
}

/** The statements after a test's `new` whose values can become its arguments. */
export interface Fillings {
  readonly fillings: ReadonlyMap<Move, Filling>;
  /** Set if the statement with the `new` must take the place of a filling, whose value is made after it. */
  readonly movesDown?: { readonly statement: Span; readonly to: Filling; readonly field?: FieldSymbol };
}

/** Where the new object is kept, the code that puts it there, and the statements that run next. */
interface Keeping {
  readonly target: Variable;
  readonly statement: Span;
  readonly following: readonly CodeNode[];
}

const STUBBING = new NameSet(STUBS);

/** For a statement of its own that assigns the new object to a variable, perhaps wrapped in a spy. */
export function assignmentOf({ program }: Codebase, { creation }: CallSite): Keeping | undefined {
  const { parent, body } = creation;
  const isSpied = parent?.kind === 'call' && parent.name === 'spy' && parent.arguments.length === 1;
  const assignment = isSpied ? parent.parent : parent;
  const statement = assignment?.parent;
  if (assignment?.kind !== 'assignment' || expressionOf(statement) !== assignment || body.method?.kind !== 'method') {
    return undefined;
  }
  const target =
    assignment.target.kind === 'variable' && isOnThis(assignment.target)
      ? variableOf(program, assignment.target)
      : undefined;
  const block = statement!.parent;
  if (!target || (block && block.kind !== 'block')) return undefined;
  const statements = block?.parts ?? body.statements;
  return { target, statement: statement!, following: statements.slice(statements.indexOf(statement!) + 1) };
}

/** For `Orders orders = new Orders();` as a field, which the set-up method goes on to fill. */
function fieldFilledInSetUp(
  codebase: Codebase,
  { creation, owner }: CallSite,
): (Keeping & { readonly target: FieldSymbol }) | undefined {
  const field = creation.parent ? undefined : owner.fields.find(({ initializer }) => initializer === creation.body);
  const [setUp, another] = setUpMethods(owner);
  const isPlain =
    field?.declaredTogether.length === 1 && field.annotations.length === 0 && !hasModifier(field, 'static');
  if (!isPlain || !setUp?.body || another || owner.supertypes.length > 0 || creation.arguments.length > 0) {
    return undefined;
  }
  if (mayBeReadBeforeSetUp(codebase, field, setUp)) return undefined;
  return { target: field, statement: { start: field.offset, end: field.end }, following: setUp.body.statements };
}

/** Only the class's own tests are sure to run after its set-up method, and the helpers that nothing else calls. */
function mayBeReadBeforeSetUp({ program, hierarchy }: Codebase, field: FieldSymbol, setUp: MethodSymbol): boolean {
  const { owner } = field;
  const runsAfter = (method: MethodSymbol): boolean =>
    method.annotations.every(({ name }) => RUNS_AFTER_SET_UP.test(name));
  const hooks = owner.methods.filter((method) => method !== setUp && !runsAfter(method));
  const early = withOwnCalls(
    [...[owner, ...owner.nested].flatMap(constructionCode), ...bodiesOf(hooks)],
    [owner, ...owner.nested],
    false,
  );
  return (
    hierarchy.subclasses(owner).length > 0 ||
    early.some((body) => body !== field.initializer && body.mentions(field.name)) ||
    readsOf(program, field).some(
      ({ file, node }) => file !== owner.file && !!node && variableOf(program, node) === field,
    )
  );
}

/** Such a `new` may be getting arguments of its own, so it must stay where it is. */
function createsInjectedClass(codebase: Codebase, value: CodeNode): boolean {
  return nodesIn(value).some((node) => {
    const made = node.kind === 'new' ? node.type.declaration : undefined;
    return !!made && [...codebase.hierarchy.lineage(made)].some((type) => membersOf(codebase, type).length > 0);
  });
}

export function fillingsAfter(codebase: Codebase, type: TypeSymbol, site: CallSite, moves: readonly Move[]): Fillings {
  const inField = fieldFilledInSetUp(codebase, site);
  const keeping = inField ?? assignmentOf(codebase, site);
  const fillings = new Map<Move, Filling>();
  if (!keeping) return { fillings };
  const { target } = keeping;
  let movesDown: Fillings['movesDown'];
  let hasPassedCode = !!inField;
  let isPinned = false;

  for (const statement of keeping.following) {
    const setting = readSetting(codebase.program, statement, target);
    if (setting && mentions(setting.value, target.name)) break;
    const move = setting && moves.find((one) => sets(codebase, type, one, setting));
    if (move) {
      if (fillings.has(move) || (isPinned && hasPassedCode) || createsInjectedClass(codebase, setting.value)) break;
      const filling = { ...setting, statement };
      fillings.set(move, filling);
      if (hasPassedCode) movesDown = { statement: keeping.statement, to: filling, field: inField?.target };
    } else if (setting && setting.form !== 'setter') isPinned = true;
    else {
      const values = [...site.creation.arguments, ...[...fillings.values()].map(({ value }) => value)];
      if (site.creation.arguments.some((argument) => createsInjectedClass(codebase, argument))) break;
      if (mentions(statement, target.name) || !canPass(codebase.program, statement, values)) break;
      hasPassedCode = true;
    }
  }
  return { fillings, movesDown };
}

/** Whether `values` mean the same after the statement, and it has no use for the object. */
function canPass(program: Program, statement: CodeNode, values: readonly CodeNode[]): boolean {
  const node = expressionOf(statement);
  const opensMocks = (part: CodeNode | undefined): boolean =>
    part?.kind === 'call' && OPENING.methodNames.includes(part.name);
  if (opensMocks(node?.kind === 'assignment' ? node.value : node)) return values.length === 0;
  const assigned =
    node?.kind === 'assignment' && node.target.kind === 'variable' && !node.target.receiver
      ? node.target.name
      : undefined;
  const isOwnCall = (part: CodeNode): boolean =>
    part.kind === 'call' && isOnThis(part) && MOCKING.isCalled(program, part) !== 'yes';
  return (
    (assigned ? !nodesIn(statement).some(isOwnCall) : preparesMocks(program, node)) &&
    values.every((value) => isStable(program, value) && !(assigned && mentions(value, assigned)))
  );
}

/** Whether it stubs a mock or fills another object. That cannot reach the new object without naming it. */
function preparesMocks(program: Program, node: CodeNode | undefined): boolean {
  if (node?.kind !== 'call') return false;
  if (node.receiver?.kind === 'call') return preparesMocks(program, node.receiver);
  const isPlainSetter =
    node.parent?.kind === 'statement' &&
    node.receiver?.kind === 'variable' &&
    /^set[A-Z]/.test(node.name) &&
    node.arguments.length === 1 &&
    node.arguments[0]!.parts.length === 0 &&
    node.arguments[0]!.kind !== 'call';
  return isPlainSetter || node.name === 'setField' || STUBBING.isCalled(program, node) === 'yes';
}

function isStable(program: Program, value: CodeNode): boolean {
  if (value.kind === 'variable') return !value.receiver || isStable(program, value.receiver);
  if (value.kind === 'new') return value.parts.length === 0;
  return (
    ['literal', 'this', 'type', 'class-literal'].includes(value.kind) ||
    (!!mockedType(program, value) && (value as Call).arguments.length === 1)
  );
}

function mentions(root: CodeNode, name: string): boolean {
  return nodesIn(root).some((node) => node.kind === 'variable' && node.name === name);
}
