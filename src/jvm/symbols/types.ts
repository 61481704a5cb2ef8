import { flatMap } from '../../support/collections';
import { simpleName } from './names';
import type { ClassType, JvmType, TypeName, TypeSymbol, TypeVariable } from './symbols';

export const OBJECT: ClassType = { kind: 'class', name: 'java.lang.Object', arguments: [] };

export function rawType({ name, declaration, isGuess }: TypeName): ClassType {
  return { kind: 'class', name, declaration, isGuess, arguments: [] };
}

/** The type as its own body sees it, with its type parameters as arguments. */
export function ownType(declaration: TypeSymbol): ClassType {
  const variables = declaration.typeParameters.map((name): TypeVariable => ({
    kind: 'variable',
    name,
    owner: declaration,
  }));
  return { kind: 'class', name: declaration.fullName, declaration, arguments: variables };
}

export function declarationOf(type: JvmType | undefined): TypeSymbol | undefined {
  return type?.kind === 'class' ? type.declaration : undefined;
}

export function isSameClass(left: TypeName, right: TypeName): boolean {
  if (left.declaration || right.declaration) return left.declaration === right.declaration;
  if (left.name === right.name) return true;
  return !!(left.isGuess || right.isGuess) && simpleName(left.name) === simpleName(right.name);
}

export function erase(type: JvmType): JvmType {
  switch (type.kind) {
    case 'class':
      return type.arguments.length > 0 ? rawType(type) : type;
    case 'array':
      return { kind: 'array', element: erase(type.element) };
    case 'variable':
      return type.bound ?? OBJECT;
    case 'wildcard':
      return type.bound && !type.isLowerBound ? erase(type.bound) : OBJECT;
    case 'primitive':
      return type;
  }
}

/** Replaces the type parameters of `view`'s class by `view`'s arguments. A raw view replaces nothing. */
export function substitute(type: JvmType, view: ClassType, owner = view.declaration): JvmType {
  switch (type.kind) {
    case 'variable': {
      if (!type.owner || type.owner !== owner) return type;
      return view.arguments[type.owner.typeParameters.indexOf(type.name)] ?? type;
    }
    case 'class':
      if (type.arguments.length === 0) return type;
      return { ...type, arguments: type.arguments.map((argument) => substitute(argument, view, owner)) };
    case 'array':
      return { kind: 'array', element: substitute(type.element, view, owner) };
    case 'wildcard':
      return type.bound ? { ...type, bound: substitute(type.bound, view, owner) } : type;
    case 'primitive':
      return type;
  }
}

/** The type and every type inside it. */
export function partsOf(type: JvmType): JvmType[] {
  if (type.kind === 'class') return type.arguments.length === 0 ? [type] : [type, ...flatMap(type.arguments, partsOf)];
  if (type.kind === 'array') return [type, ...partsOf(type.element)];
  return type.kind === 'wildcard' && type.bound ? [type, ...partsOf(type.bound)] : [type];
}

export function hasVariables(type: JvmType): boolean {
  return partsOf(type).some((part) => part.kind === 'variable');
}

/** Java source for a type, with each class spelled by `spell`. */
export function printType(type: JvmType, spell: (name: TypeName) => string = ({ name }) => name): string {
  switch (type.kind) {
    case 'class': {
      if (type.arguments.length === 0) return spell(type);
      return `${spell(type)}<${type.arguments.map((argument) => printType(argument, spell)).join(', ')}>`;
    }
    case 'array':
      return `${printType(type.element, spell)}[]`;
    case 'wildcard':
      return type.bound ? `? ${type.isLowerBound ? 'super' : 'extends'} ${printType(type.bound, spell)}` : '?';
    default:
      return type.name;
  }
}

export function shortType(type: JvmType): string {
  return printType(type, ({ name }) => simpleName(name));
}

export function nameOfType(type: TypeSymbol): TypeName {
  return { name: type.fullName, declaration: type.isLibrary ? undefined : type };
}

export function isClass(type: JvmType | undefined, ...names: readonly string[]): boolean {
  return type?.kind === 'class' && names.includes(type.name);
}
