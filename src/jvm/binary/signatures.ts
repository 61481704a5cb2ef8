import { ACCESS, type TypeSignature } from '../jars/class-file';
import type { JvmType } from '../symbols/symbols';

/** Class files write `$` before a nested class, and symbols a dot. */
export function sourceName(binaryName: string): string {
  return binaryName.replaceAll('$', '.');
}

/** `variable` says what the name of a type variable means at that place. */
export function typeFrom(signature: TypeSignature, variable: (name: string) => JvmType): JvmType {
  switch (signature.kind) {
    case 'class':
      return {
        kind: 'class',
        name: sourceName(signature.name),
        arguments: signature.arguments.map((one) => typeFrom(one, variable)),
      };
    case 'variable':
      return variable(signature.name);
    case 'array':
      return { kind: 'array', element: typeFrom(signature.element, variable) };
    case 'wildcard':
      return { ...signature, bound: signature.bound && typeFrom(signature.bound, variable) };
    case 'primitive':
      return signature;
  }
}

const MODIFIERS = ['public', 'private', 'protected', 'static', 'final', 'abstract'] as const;

export function modifiersFrom(access: number): string[] {
  return MODIFIERS.filter((modifier) => access & ACCESS[modifier]);
}
