import type { JvmType } from '../../symbols/symbols';
import { OBJECT } from '../../symbols/types';
import { PRIMITIVES } from '../grammar/keywords';
import { afterName, type Token, tokenize } from '../syntax/tokens';

const PLAIN_NAME = /^[\w$.]+$/;

/** Reads a type's text. `lookUp` turns a name into a class or a type variable. */
export function parseType(text: string, lookUp: (name: string) => JvmType): JvmType {
  const named = (name: string): JvmType => (PRIMITIVES.has(name) ? { kind: 'primitive', name } : lookUp(name));
  return PLAIN_NAME.test(text) ? named(text) : new TypeParser(tokenize(text), named).type();
}

class TypeParser {
  private index = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly named: (name: string) => JvmType,
  ) {}

  type(): JvmType {
    if (this.take('?')) {
      const isLowerBound = this.take('super');
      return { kind: 'wildcard', bound: isLowerBound || this.take('extends') ? this.type() : undefined, isLowerBound };
    }
    const names: string[] = [];
    let typeArguments: JvmType[];
    do {
      this.skipAnnotations();
      const token = this.tokens[this.index++];
      if (!token) return OBJECT;
      names.push(token.text);
      typeArguments = this.typeArguments();
    } while (this.take('.'));

    let type = this.named(names.join('.'));
    if (type.kind === 'class' && typeArguments.length > 0) type = { ...type, arguments: typeArguments };
    while (this.take('[') && this.take(']')) type = { kind: 'array', element: type };
    return type;
  }

  private typeArguments(): JvmType[] {
    const types: JvmType[] = [];
    if (!this.take('<') || this.take('>')) return types;
    do types.push(this.type());
    while (this.take(','));
    this.take('>');
    return types;
  }

  private take(text: string): boolean {
    this.skipAnnotations();
    if (this.tokens[this.index]?.text !== text) return false;
    this.index++;
    return true;
  }

  private skipAnnotations(): void {
    while (this.tokens[this.index]?.text === '@') {
      this.index = afterName(this.tokens, this.index + 1);
      if (this.tokens[this.index]?.text === '(') this.index = this.tokens[this.index]!.partner + 1;
    }
  }
}
