import { isOnThis, stringOf, variableOf } from '../../../../src/jvm/bodies/resolve';
import { expressionOf, storedParameters } from '../../../../src/jvm/bodies/statements';
import { fieldNamedIn, methodsNamedIn } from '../../../../src/jvm/symbols/declared';
import type { Program } from '../../../../src/jvm/symbols/program';
import type { CodeNode, TypeSymbol, Variable } from '../../../../src/jvm/symbols/symbols';
import { methodsOf } from '../../../../src/libraries/definition/library';
import { NameSet } from '../../../../src/libraries/name-set';
import { REFLECTION_TEST_UTILS } from '../../../../src/libraries/testing/spring-test';
import { LombokClass } from '../../../../src/spring/points/lombok';
import type { Codebase } from '../../../../src/spring/project/codebase';
import type { Move } from '../members/moves';

/** A statement that gives one field of an object a value. */
export interface Setting {
  readonly form: 'assignment' | 'setter' | 'reflection';
  /** Of the setter, or else of the field. */
  readonly name: string;
  readonly value: CodeNode;
}

const SET_FIELD = new NameSet(methodsOf(REFLECTION_TEST_UTILS, 'setField'));

/** Reads `setField(target, "name", value);`, `target.setName(value);` or `target.name = value;`. */
export function readSetting(program: Program, statement: CodeNode, target: Variable): Setting | undefined {
  const node = expressionOf(statement);
  const isTarget = (part: CodeNode | undefined): boolean =>
    part?.kind === 'variable' && isOnThis(part) && variableOf(program, part) === target;
  if (node?.kind === 'assignment') {
    const { target: field, value } = node;
    return field.kind === 'variable' && isTarget(field.receiver) && value
      ? { form: 'assignment', name: field.name, value }
      : undefined;
  }
  if (node?.kind !== 'call') return undefined;
  const [first, second, third, fourth] = node.arguments;
  if (isTarget(node.receiver)) return first && !second ? { form: 'setter', name: node.name, value: first } : undefined;
  const name = second?.kind === 'literal' ? stringOf(program, second) : undefined;
  const isSetField = SET_FIELD.isCalled(program, node) === 'yes' && isTarget(first);
  return isSetField && name && third && !fourth ? { form: 'reflection', name, value: third } : undefined;
}

export function sets(codebase: Codebase, type: TypeSymbol, { member, field }: Move, { form, name }: Setting): boolean {
  if (form !== 'setter') return fieldNamedIn(codebase.hierarchy.lineage(type), name) === field;
  if (member.kind === 'method') return member.points.length === 1 && member.symbol.name === name;
  const [written, overload] = methodsNamedIn([member.owner], name);
  if (!written) return new LombokClass(codebase, member.owner).setterNames(field).includes(name);
  const [parameter, another] = written.parameters;
  return (
    !overload &&
    !another &&
    written.body?.statements.length === 1 &&
    parameter?.typeText === field.typeText &&
    storedParameters(written).get(parameter) === field.name
  );
}
