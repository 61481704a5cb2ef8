import { declaresVariable, isOwnMember } from '../../../src/jvm/java/code/mentions';
import { type Code, constructionCode, methodsNamedIn, withOwnCalls } from '../../../src/jvm/java/code/own-calls';
import { hasModifier } from '../../../src/jvm/java/facts';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import type { Codebase } from '../../../src/spring/codebase';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { cached } from '../../../src/support/collections';
import { capitalize } from '../../../src/support/identifiers';
import type { Move } from './moves';

interface Read {
  readonly code: Code;
  readonly index: number;
}

const codeCache = (): Map<Declaration, readonly Code[]> => new Map();

function reachedCode(codebase: Codebase, type: Declaration): readonly Code[] {
  return cached(codebase.once(codeCache), type, () =>
    withOwnCalls(constructionCode(type), (name) => methodsNamedIn(codebase.hierarchy.lineage(type), name), true),
  );
}

/** The mentions of a move's field in what runs while an instance of `type` is constructed. */
function readsIn(codebase: Codebase, type: Declaration, { member, field, variable }: Move): Read[] {
  const name = variable.name.text;
  const { hierarchy } = codebase;
  const seesField = (owner: Declaration): boolean => {
    if (owner === member.owner || hasModifier(field, 'private')) return owner === member.owner;
    const nearest = [...hierarchy.lineage(owner)].find(({ facts }) =>
      facts.fields.some(({ variables }) => variables.some((one) => one.name.text === name)),
    );
    return nearest === member.owner;
  };
  return reachedCode(codebase, type).flatMap((code) => {
    const { tokens, method } = code;
    const mentions = tokens.flatMap(({ text }, index) =>
      text === name && tokens[index + 1]?.text !== '(' && isOwnMember(tokens, index) ? [index] : [],
    );
    if (mentions.length === 0 || !seesField(code.owner)) return [];
    const isParameter = !!method?.parameters.some((parameter) => parameter.name.text === name);
    const localFrom = isParameter ? 0 : (mentions.find((index) => declaresVariable(tokens, index)) ?? Infinity);
    return mentions
      .filter((index) => index < localFrom || tokens[index - 1]?.text === '.')
      .map((index) => ({ code, index }));
  });
}

/** Set if construction code uses the field at once: it sees it empty today, and would not afterwards. */
export function earlyReadObstacle(codebase: Codebase, type: Declaration, move: Move): Obstacle | undefined {
  const name = move.variable.name.text;
  const read = readsIn(codebase, type, move).find(({ code, index }) => code.timing[index] === 'now');
  const getter = `get${capitalize(name)}`;
  const viaGetter = reachedCode(codebase, type).flatMap((code) =>
    code.tokens.flatMap(({ text }, index) =>
      text === getter && code.timing[index] === 'now' && isOwnMember(code.tokens, index) ? [{ code, index }] : [],
    ),
  );
  const first = read ?? viaGetter[0];
  const at = first?.code.owner.file.locate(first.code.tokens[first.index]!.start);
  return (
    at &&
    obstacle(
      'read-during-construction',
      `Code that runs while ${type.name} is constructed uses or sets ${name} before Spring has filled it.`,
      at,
    )
  );
}

/** Java does not let a lambda in an initializer read a final field that the constructor assigns. */
export function isReadInInitializerLambda(codebase: Codebase, move: Move): boolean {
  return readsIn(codebase, move.member.owner, move).some(
    ({ code, index }) => !code.method && code.timing[index] === 'lambda',
  );
}

/** Whether the constructor's body mentions the field, so that a parameter of its name would take its place. */
export function isReadInConstructor(codebase: Codebase, move: Move): boolean {
  return readsIn(codebase, move.member.owner, move).some(
    ({ code }) => !!code.method && code.method.returnType === undefined,
  );
}
