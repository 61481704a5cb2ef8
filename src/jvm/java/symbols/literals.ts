import type { Constant, JvmType } from '../../symbols/symbols';
import { rawType } from '../../symbols/types';
import { literalValue } from './constants';

const STRING = rawType({ name: 'java.lang.String' });

/** The value and the type of a literal, by tree-sitter's name for its syntax. Undefined for anything else. */
export function literalOf(syntax: string, read: () => string): { value?: Constant | null; type?: JvmType } | undefined {
  const primitive = (name: string): JvmType => ({ kind: 'primitive', name });
  if (syntax === 'true' || syntax === 'false') return { value: syntax === 'true', type: primitive('boolean') };
  if (!syntax.endsWith('_literal') || syntax === 'class_literal') return undefined;
  if (syntax === 'null_literal') return { value: null };
  const text = read();
  if (syntax === 'string_literal') return { value: literalValue({ kind: 'string', text }), type: STRING };
  if (syntax === 'character_literal') {
    return { value: literalValue({ kind: 'character', text }), type: primitive('char') };
  }
  if (syntax.includes('floating')) return { type: primitive(/f$/i.test(text) ? 'float' : 'double') };
  return { value: literalValue({ kind: 'number', text }), type: primitive(/l$/i.test(text) ? 'long' : 'int') };
}
