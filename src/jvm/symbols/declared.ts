import type { CodeFile, Declared, FieldSymbol, MethodSymbol, Span, TypeSymbol } from './symbols';

export function hasModifier({ modifiers }: Declared, modifier: string): boolean {
  return modifiers.includes(modifier);
}

export function contains(span: Span, offset: number): boolean {
  return span.start <= offset && offset < span.end;
}

export function instanceFields(type: TypeSymbol): FieldSymbol[] {
  return type.fields.filter((field) => !hasModifier(field, 'static'));
}

export function methodsNamedIn(types: Iterable<TypeSymbol>, name: string): MethodSymbol[] {
  const found: MethodSymbol[] = [];
  for (const type of types) for (const method of type.methods) if (method.name === name) found.push(method);
  return found;
}

/** The first field of this name, which hides those after it. */
export function fieldNamedIn(types: Iterable<TypeSymbol>, name: string): FieldSymbol | undefined {
  for (const type of types) {
    const field = type.fields.find((candidate) => candidate.name === name);
    if (field) return field;
  }
  return undefined;
}

export function returnsVoid({ returnType }: MethodSymbol): boolean {
  return returnType.kind === 'primitive' && returnType.name === 'void';
}

/** Whether code in `file` may name the type. */
export function isVisibleFrom(type: TypeSymbol, file: CodeFile): boolean {
  const isOpen = type.outer?.kind === 'interface' || isAccessible(type, type, file);
  return isOpen && (!type.outer || isVisibleFrom(type.outer, file));
}

/** Whether code in `file`, which is no subclass, may use a member of `owner`. */
export function isAccessible(member: Declared, owner: TypeSymbol, file: CodeFile): boolean {
  if (file === owner.file || hasModifier(member, 'public')) return true;
  return !hasModifier(member, 'private') && file.outline.packageName === owner.packageName;
}
