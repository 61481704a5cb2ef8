import { sinksOf } from '../../../../src/jvm/bodies/flow';
import { readsOf } from '../../../../src/jvm/bodies/usages';
import { bindingAnnotation } from '../../../../src/spring/creators/data-binding';
import { calleesOf, ownersOf, typeOf } from '../../../../src/jvm/bodies/resolve';
import { isAssignable } from '../../../../src/jvm/symbols/assignability';
import { simpleName } from '../../../../src/jvm/symbols/names';
import type { Call, CodeFile, CodeNode, JvmType, TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { isClass } from '../../../../src/jvm/symbols/types';
import { BEAN } from '../../../../src/libraries/spring/framework';
import { mockedType, subjectsOf } from '../../../../src/spring/mockito/subjects';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import type { CallSite } from '../classes/callers';
import { hasDefault, keepsDefault } from '../members/moves';
import type { Addition } from '../parameters/signature';
import { assignmentOf, type Fillings, fillingsAfter } from './test-fillings';

/** A test's `new`. A field that it does not fill straight away gets null, which is what it held. */
export type TestCall = CallSite & Fillings;

export function planTestCall(
  codebase: Codebase,
  type: TypeSymbol,
  site: CallSite,
  additions: readonly Addition[],
): TestCall | Obstacle {
  const { creation, owner } = site;
  const { file } = owner;
  const refuse = (why: string): Obstacle =>
    obstacle(
      'instantiated-by-hand',
      `${owner.name} creates ${type.name} with new, and ${why}.`,
      file.locate(creation.start),
    );
  if (maySpringFill(codebase, file)) return refuse('may have Spring fill it');
  const target = assignmentOf(codebase, site)?.target;
  if (subjectsOf(codebase, type).some(({ injectMocks, field }) => injectMocks && field === target)) {
    return refuse('has Mockito fill it');
  }

  const filler = unknownFiller(codebase, site);
  if (filler) return refuse(`hands it to ${filler}, which may fill it`);

  const found = fillingsAfter(
    codebase,
    type,
    site,
    additions.map(({ move }) => move),
  );
  for (const { move, type: wanted } of additions) {
    const { value, form } = found.fillings.get(move) ?? {};
    const name = move.field.name;
    if (!value && (wanted.kind === 'primitive' || (hasDefault(move) && !keepsDefault(move)))) {
      return refuse(`relies on the initial value of ${name}`);
    }
    // A setter takes the parameter's own type, but a field may be wider and setField takes anything.
    const isTypeChecked = form === 'setter' || (form === 'assignment' && move.member.kind === 'field');
    if (value && !isTypeChecked && !fits(codebase, value, wanted)) {
      return refuse(`sets ${name} to a value whose type we cannot tell`);
    }
  }
  return { ...site, ...found };
}

function maySpringFill({ libraries }: Codebase, file: CodeFile): boolean {
  const methods = [libraries.that('fillsObjects'), libraries.that('registersBeans')].flatMap((set) => set.methodNames);
  return [simpleName(BEAN), 'autowire', ...methods].some((word) => file.mentions(word));
}

/** An annotation on the object's field, or a method that is given it, of a library that may inject by its own rules. */
function unknownFiller(codebase: Codebase, site: CallSite): string | undefined {
  const { program, libraries } = codebase;
  const { creation, owner } = site;
  const target =
    assignmentOf(codebase, site)?.target ?? owner.fields.find(({ initializer }) => initializer === creation.body);
  const annotation = target && bindingAnnotation(codebase, target.annotations);
  if (annotation) return `@${annotation.simpleName}`;
  const values = [
    creation,
    ...(target?.kind === 'field' ? readsOf(program, target).flatMap(({ node }) => node ?? []) : []),
  ];
  const isUnknown = (call: Call): boolean =>
    calleesOf(program, call).length === 0 &&
    !!ownersOf(program, call)?.some(({ declaration }) => !declaration) &&
    libraries.that('fillsNothing').isCalled(program, call) === 'no';
  return values
    .flatMap((value) => sinksOf(program, value))
    .flatMap(({ value, taker }) => (taker?.kind === 'call' && taker.receiver !== value ? taker : []))
    .find(isUnknown)?.name;
}

/** `setField` takes any object, but a constructor needs the value's static type to fit. */
function fits({ program, hierarchy }: Codebase, value: CodeNode, wanted: JvmType): boolean {
  if (value.kind === 'literal' && value.value === null) return true;
  const type = mockedType(program, value) ?? typeOf(program, value);
  const answer = type && isAssignable(hierarchy, type, wanted);
  const isRaw = type?.kind === 'class' && type.arguments.length === 0 && isClass(wanted, type.name);
  return answer === 'yes' || (answer === 'maybe' && isRaw);
}
