import { DamagedError } from './archive';
import type { ClassSignature, TypeParameter, TypeSignature } from './class-file';

const PRIMITIVES = new Map(
  Object.entries({
    B: 'byte',
    C: 'char',
    D: 'double',
    F: 'float',
    I: 'int',
    J: 'long',
    S: 'short',
    Z: 'boolean',
    V: 'void',
  }).map(([letter, name]): [string, TypeSignature] => [letter, { kind: 'primitive', name }]),
);
const NO_ARGUMENTS: readonly TypeSignature[] = [];

export interface MethodSignature {
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly TypeSignature[];
  readonly returnType: TypeSignature;
}

export function plainClass(name: string): ClassSignature {
  return { kind: 'class', name, arguments: NO_ARGUMENTS };
}

/** A descriptor is a signature without generics, so each of these reads both. */
export function parseType(text: string): TypeSignature {
  return new SignatureParser(text).type();
}

export function parseMethodSignature(text: string): MethodSignature {
  const parser = new SignatureParser(text);
  const typeParameters = parser.typeParameters();
  parser.expect('(');
  const parameters = parser.until(')', () => parser.type());
  return { typeParameters, parameters, returnType: parser.type() };
}

/** The superclass is the first of the supertypes. */
export function parseClassSignature(text: string): { typeParameters: TypeParameter[]; supertypes: ClassSignature[] } {
  const parser = new SignatureParser(text);
  const typeParameters = parser.typeParameters();
  const supertypes: ClassSignature[] = [];
  while (parser.accept('L')) supertypes.push(parser.classType());
  return { typeParameters, supertypes };
}

class SignatureParser {
  private at = 0;

  constructor(private readonly text: string) {}

  type(): TypeSignature {
    const letter = this.text.charAt(this.at++);
    if (letter === 'L') return this.classType();
    if (letter === '[') return { kind: 'array', element: this.type() };
    if (letter !== 'T') return PRIMITIVES.get(letter) ?? this.fail();
    const name = this.identifier();
    this.expect(';');
    return { kind: 'variable', name };
  }

  classType(outer?: ClassSignature): ClassSignature {
    const own = this.identifier();
    const name = outer ? `${outer.name}$${own}` : own.replaceAll('/', '.');
    const typeArguments = this.accept('<') ? this.until('>', () => this.typeArgument()) : NO_ARGUMENTS;
    const type: ClassSignature = { kind: 'class', name, arguments: typeArguments, ...(outer && { outer }) };
    if (this.accept('.')) return this.classType(type);
    this.expect(';');
    return type;
  }

  typeParameters(): TypeParameter[] {
    if (!this.accept('<')) return [];
    return this.until('>', () => {
      const name = this.identifier();
      const bounds: TypeSignature[] = [];
      // The class bound is left empty when the first bound is an interface.
      while (this.accept(':')) if (this.text[this.at] !== ':') bounds.push(this.type());
      return { name, bounds };
    });
  }

  until<Item>(end: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(end)) items.push(read());
    return items.slice();
  }

  accept(character: string): boolean {
    if (this.text[this.at] !== character) return false;
    this.at++;
    return true;
  }

  expect(character: string): void {
    if (!this.accept(character)) this.fail();
  }

  private typeArgument(): TypeSignature {
    if (this.accept('*')) return { kind: 'wildcard' };
    if (this.accept('+')) return { kind: 'wildcard', bound: this.type() };
    return this.accept('-') ? { kind: 'wildcard', bound: this.type(), isLowerBound: true } : this.type();
  }

  private identifier(): string {
    const start = this.at;
    while (this.at < this.text.length && !';<.:>'.includes(this.text.charAt(this.at))) this.at++;
    return this.at > start ? this.text.slice(start, this.at) : this.fail();
  }

  private fail(): never {
    throw new DamagedError(`"${this.text}" is no type signature`);
  }
}
