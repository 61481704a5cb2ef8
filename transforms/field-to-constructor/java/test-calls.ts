import { creationAt } from '../../../src/jvm/java/code/statements';
import { declaredTypes } from '../../../src/jvm/java/code/variables';
import { isAssignable } from '../../../src/jvm/java/model/assignability';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { type JavaType, OBJECT } from '../../../src/jvm/java/model/types';
import { joinTokens, type Range } from '../../../src/jvm/java/syntax/tokens';
import type { Codebase } from '../../../src/spring/codebase';
import { subjectsOf } from '../../../src/spring/mockito/subjects';
import { instanceVariables } from '../../../src/spring/points/lombok';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import type { CallSite } from './callers';
import { hasDefault, keepsDefault } from './moves';
import type { Addition } from './signature';
import { assignmentOf, type Fillings, fillingsAfter } from './test-fillings';

/** A test's `new`. A field that it does not fill straight away gets null, which is what it held. */
export type TestCall = CallSite & Fillings;

const LETS_SPRING_FILL =
  /^(?:Bean|autowire\w*|initializeBean|configureBean|processInjection\w*|register(?:Singleton|Bean)|withBean)$/;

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
  const target = assignmentOf(site)?.target;
  if (subjectsOf(codebase, type).some(({ injectMocks, variable }) => injectMocks && variable.name.text === target)) {
    return refuse('has Mockito fill it');
  }

  const found = fillingsAfter(
    codebase,
    type,
    site,
    additions.map(({ move }) => move),
  );
  for (const { move, type: wanted } of additions) {
    const value = found.fillings.get(move)?.value;
    const name = move.variable.name.text;
    if (!value && (wanted.kind === 'primitive' || (hasDefault(move) && !keepsDefault(move)))) {
      return refuse(`relies on the initial value of ${name}`);
    }
    // A setter takes the parameter's own type, but a field may be wider and setField takes anything.
    const isTypeChecked =
      value &&
      (tokens[value.from - 1]!.text === '(' || (tokens[value.from - 1]!.text === '=' && move.member.kind === 'field'));
    if (value && !isTypeChecked && !fits(codebase, site, value, wanted)) {
      return refuse(`sets ${name} to a value whose type we cannot tell`);
    }
  }
  return { ...site, ...found };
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
