import { callAt } from '../../../src/jvm/java/code/statements';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { afterName, joinTokens, type Range, stringValue, type Token } from '../../../src/jvm/java/syntax/tokens';
import type { Codebase } from '../../../src/spring/codebase';
import { instanceVariables, LombokClass } from '../../../src/spring/points/lombok';
import type { Move } from './moves';

/** A statement that gives one field of an object a value. */
interface Setting {
  readonly field?: string;
  readonly setter?: string;
  readonly value: Range;
}

/** Reads `setField(target, "name", value);`, `target.setName(value);` or `target.name = value;`. */
export function readSetting(tokens: readonly Token[], { from, to }: Range, target: string): Setting | undefined {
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

export function sets(codebase: Codebase, type: Declaration, move: Move, { field, setter }: Setting): boolean {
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
