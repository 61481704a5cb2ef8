import { isAssignable, mayExtendUnseen } from '../../jvm/symbols/assignability';
import { instanceFields } from '../../jvm/symbols/declared';
import type { FieldSymbol, JvmType, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, erase, partsOf } from '../../jvm/symbols/types';
import type { Constructor } from '../points/constructors';
import { LombokClass } from '../points/lombok';
import type { Codebase } from '../project/codebase';
import type { Mock } from './subjects';

/** The mock that something gets: none, a particular one, or one that depends on order or on Mockito's version. */
export type Given = Mock | 'nothing' | 'unsure';

function fitting(codebase: Codebase, type: JvmType, mocks: readonly Mock[]): { mock: Mock; isSure: boolean }[] {
  return mocks.flatMap((mock) => {
    const answer = type.kind === 'primitive' ? 'no' : isAssignable(codebase.hierarchy, erase(mock.type), erase(type));
    const isRuledOut = answer === 'no' && !mayExtendUnseen(codebase.hierarchy, erase(mock.type), erase(type));
    return isRuledOut ? [] : [{ mock, isSure: answer === 'yes' }];
  });
}

/** A constructor parameter gets the first mock of its erased type, whatever the names. */
export function givenToParameter(codebase: Codebase, type: JvmType, mocks: readonly Mock[]): Given {
  const [first, second] = fitting(codebase, type, mocks);
  return !first ? 'nothing' : second || !first.isSure ? 'unsure' : first.mock;
}

/** One parameter of a constructor, and the mock that it gets. */
export interface Passed {
  readonly name: string;
  readonly type: JvmType;
  readonly given: Given;
}

export function givenToConstructor(codebase: Codebase, { parameters }: Constructor, mocks: readonly Mock[]): Passed[] {
  return parameters.map(({ variable: { name, type } }) => ({
    name,
    type,
    given: givenToParameter(codebase, type, mocks),
  }));
}

/** What each non-final field of the class and its superclasses gets: a mock by type, and among several by name. */
export function givenToFields(codebase: Codebase, type: TypeSymbol, mocks: readonly Mock[]): Map<FieldSymbol, Given> {
  const given = new Map<FieldSymbol, Given>();
  for (const owner of codebase.hierarchy.lineage(type)) {
    const lombok = new LombokClass(codebase, owner);
    const fields = instanceFields(owner)
      .filter((field) => !lombok.isFinal(field))
      .map((variable) => {
        const declared = variable.type;
        return { variable, declared, fits: fitting(codebase, declared, mocks) };
      });
    const namesakeOf = ({ variable, fits }: (typeof fields)[number]): Mock | undefined =>
      fits.find(({ mock, isSure }) => isSure && mock.mockName === variable.name)?.mock;

    for (const field of fields) {
      const others = fields.filter((other) => other !== field);
      const rivalsFor = (mock: Mock): typeof fields =>
        others.filter(({ fits }) => fits.some((fit) => fit.mock === mock));
      // A mock is used once in each class, and goes to the field of its own name first.
      const free = field.fits.filter(({ mock }) => !rivalsFor(mock).some((rival) => namesakeOf(rival) === mock));
      const [sole] = free;
      const isClear =
        free.length === 1 &&
        sole!.isSure &&
        rivalsFor(sole!.mock).every(namesakeOf) &&
        isAssignable(codebase.hierarchy, sole!.mock.type, field.declared) !== 'no';
      given.set(field.variable, namesakeOf(field) ?? (!sole ? 'nothing' : isClear ? sole.mock : 'unsure'));
    }
  }
  return given;
}

/** A mock that a library's superclass may have a field for, such as the mapper of MyBatis-Plus's `ServiceImpl`. */
export function givenToLibraryBase(
  codebase: Codebase,
  type: TypeSymbol,
  mocks: readonly Mock[],
  used: ReadonlySet<Given>,
): Mock | undefined {
  const top = [...codebase.hierarchy.lineage(type)].at(-1)!;
  const base = top.superclass;
  if (!base) return undefined;
  const typeArguments = partsOf(
    codebase.hierarchy.viewAs({ kind: 'class', name: type.fullName, declaration: type, arguments: [] }, base) ?? base,
  ).map(declarationOf);
  return mocks.find((mock) => {
    const declaration = declarationOf(mock.type);
    const hasLibraryType = mock.type.kind === 'class' && codebase.hierarchy.libraryAncestors(mock.type).length > 0;
    return (!!declaration && typeArguments.includes(declaration)) || (hasLibraryType && !used.has(mock));
  });
}
