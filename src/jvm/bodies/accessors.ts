import { decapitalize } from '../../support/identifiers';
import { fieldNamedIn } from '../symbols/declared';
import type { Program } from '../symbols/program';
import type { Call, CodeNode, FieldSymbol } from '../symbols/symbols';
import { calleesOf, ownersOf, variableOf } from './resolve';

/** The project's field whose value an expression yields: by its name, or through a plain getter. */
export function fieldBehind(program: Program, node: CodeNode): FieldSymbol | undefined {
  if (node.kind === 'variable') {
    const variable = variableOf(program, node);
    return variable?.kind === 'field' ? variable : undefined;
  }
  if (node.kind !== 'call' || node.arguments.length > 0) return undefined;
  const [written] = calleesOf(program, node);
  if (!written) return generatedFor(program, node, /^(?:get|is)(?=\p{Lu})/u);
  const last = written.body?.statements.at(-1);
  const value = last?.kind === 'return' ? last.parts[0] : undefined;
  return value?.kind === 'variable' ? fieldBehind(program, value) : undefined;
}

/** The project's field that a node assigns: as the target of an assignment, or by a setter that is not written out. */
export function fieldSetBy(program: Program, node: CodeNode): FieldSymbol | undefined {
  if (node.kind === 'assignment') {
    const { target } = node;
    // An element of an array stands for the array.
    return fieldBehind(program, target.kind === 'other' ? (target.parts[0] ?? target) : target);
  }
  const isSetter = node.kind === 'call' && node.arguments.length === 1 && node.name.startsWith('set');
  return isSetter && calleesOf(program, node).length === 0 ? generatedFor(program, node, /^set/) : undefined;
}

/** An annotation processor writes the accessors that the source calls and does not declare. */
function generatedFor(program: Program, call: Call, prefix: RegExp): FieldSymbol | undefined {
  if (!prefix.test(call.name)) return undefined;
  const types = (ownersOf(program, call) ?? []).flatMap(({ declaration }) =>
    declaration ? [...program.hierarchy.lineage(declaration)] : [],
  );
  const property = call.name.replace(prefix, '');
  return fieldNamedIn(types, decapitalize(property)) ?? fieldNamedIn(types, property);
}
