import type { Borrowed } from '../../../src/typescript/edit/borrow';
import type { NewImport } from '../../../src/typescript/edit/imports';
import type { Model } from '../../../src/typescript/model/model';
import { hasParameterMetadata, type ProjectClass } from '../../../src/typescript/symbols/project-class';
import type { ParameterFacts, Variable } from '../../../src/typescript/syntax/facts';
import type { Candidate } from './candidates';

/** A parameter of a constructor after the rewrite, in a form that a subclass can declare again. */
export interface Parameter {
  readonly name: string;
  readonly decorators: readonly string[];
  readonly type?: string;
  /** It has a `?` or a default. */
  readonly isOmissible: boolean;
  /** The names in its decorators and type. */
  readonly needs: readonly Borrowed[];
  /** Imports that its own class gets along with it. */
  readonly awaited: readonly NewImport[];
  /** `type` means that the container reads the declared type, and `nothing` that it passes no value. */
  readonly injectedBy: 'token' | 'type' | 'nothing';
  /** It can be written in a subclass with the same effect. */
  readonly isRepeatable: boolean;
  /** The rewrite adds it, so existing `super(...)` calls do not pass it. */
  readonly isNew: boolean;
  readonly declaredIn: ProjectClass;
}

function describe(
  variable: Variable,
  owner: ProjectClass,
  decoratorNames: readonly string[],
  injectedBy: Parameter['injectedBy'],
): Pick<Parameter, 'name' | 'type' | 'isOmissible' | 'needs' | 'injectedBy' | 'declaredIn'> {
  const home = owner.file;
  return {
    name: variable.name,
    type: variable.type?.text,
    isOmissible: variable.optional || variable.initializer !== undefined,
    needs: [
      ...decoratorNames.map((name) => ({ name, home, typeOnly: false })),
      ...(variable.type?.names ?? []).map((name) => ({ name, home, typeOnly: injectedBy !== 'type' })),
    ],
    injectedBy,
    declaredIn: owner,
  };
}

/** A parameter that gets its type from its default cannot be declared without that default. */
function hasOwnType({ type, initializer }: Variable): boolean {
  return type !== undefined || initializer === undefined;
}

export function existingParameter(variable: ParameterFacts, owner: ProjectClass, model: Model): Parameter {
  const decorators = model.decoratorsOf(owner, variable);
  const isUnmanaged = decorators.some(({ role }) => role === 'unmanaged');
  const hasToken = decorators.some(({ role, args }) => role === 'inject' && args?.length);
  const point = model.pointsOf(owner).find((one) => one.variable === variable);
  const byName = point && model.answer(point).byMemberName;
  const injectedBy = hasToken ? 'token' : isUnmanaged || !hasParameterMetadata(owner) ? 'nothing' : 'type';
  return {
    ...describe(
      variable,
      owner,
      decorators.flatMap(({ names }) => names),
      injectedBy,
    ),
    decorators: decorators.map(({ text }) => text),
    awaited: [],
    isRepeatable:
      variable.name !== '' && !variable.isRest && hasOwnType(variable) && (decorators.length > 0 || !!point) && !byName,
    isNew: false,
  };
}

export function movedParameter({ point, respelled }: Candidate, model: Model): Parameter {
  const { variable, owner } = point;
  const hasToken = respelled.decorators.some((text) => /\(\s*[^\s)]/.test(text));
  return {
    ...describe(variable, owner, respelled.names, hasToken ? 'token' : 'type'),
    decorators: respelled.decorators,
    awaited: respelled.imports,
    isRepeatable: hasOwnType(variable) && (hasToken || !model.answer(point).byMemberName),
    isNew: true,
  };
}

/** The parameter of `base` as `subclass` sees it, with the type arguments of its `extends` clause filled in. */
export function asSeenFrom(subclass: ProjectClass, base: ProjectClass, parameter: Parameter): Parameter {
  const isVariable = ({ name, home }: Borrowed): boolean => home === base.file && base.typeParameters.includes(name);
  const variables = parameter.needs.filter(isVariable).map(({ name }) => name);
  if (variables.length === 0) return parameter;
  const given = new Map(
    variables.map((name) => [name, subclass.heritage!.typeArguments[base.typeParameters.indexOf(name)]]),
  );
  // Where the type is the token, another type would be another token.
  const changesToken = parameter.injectedBy === 'type' && variables.includes(parameter.type!);
  if (changesToken || [...given.values()].includes(undefined)) return { ...parameter, isRepeatable: false };
  const names = [...given.values()].flatMap((argument) => argument!.names);
  const type = parameter.type!.replace(/(?<![.\w$'"])[\w$]+(?![\w$]|\??:)/g, (word, at: number, whole: string) => {
    const text = given.get(word)?.text ?? word;
    return /[|&]|=>|^\w+ /.test(text) && /^\s*[[&]/.test(whole.slice(at + word.length)) ? `(${text})` : text;
  });
  return {
    ...parameter,
    type,
    needs: [
      ...parameter.needs.filter((need) => !isVariable(need)),
      ...names.map((name) => ({ name, home: subclass.file, typeOnly: true })),
    ],
  };
}

/** The offset in a list from which every parameter may be left out. New required ones go there. */
export function endOfRequired(parameters: readonly Parameter[]): number {
  return parameters.findLastIndex(({ isOmissible }) => !isOmissible) + 1;
}

/** Adds parameters to a list: required ones before its optional tail, and optional ones at the end. */
export function extended(list: readonly Parameter[], added: readonly Parameter[]): Parameter[] {
  const at = endOfRequired(list);
  const [required, omissible] = [false, true].map((flag) => added.filter(({ isOmissible }) => isOmissible === flag));
  return [...list.slice(0, at), ...required!, ...list.slice(at), ...omissible!];
}

export function countInjected(parameters: readonly Parameter[]): number {
  return parameters.filter(({ injectedBy }) => injectedBy !== 'nothing').length;
}
