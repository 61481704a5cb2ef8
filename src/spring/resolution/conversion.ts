import { isJdk } from '../../jvm/symbols/assignability';
import type { JvmType } from '../../jvm/symbols/symbols';
import type { Codebase } from '../project/codebase';

/**
 * Whether a lookup by name may turn a bean of another type into this one, as it turns a `RedisTemplate` into its
 * `ValueOperations`. Spring does that with a property editor, which it finds by the name of the type.
 */
export function mayBeConverted({ program, libraries }: Codebase, type: JvmType): boolean {
  if (type.kind !== 'class' || type.declaration || isJdk(type.name)) return false;
  if (program.classOf(type)) return !!program.classOf({ name: `${type.name}Editor` });
  return libraries.that('convertedTo').has(type) || !libraries.knownTypes.has(type.name);
}
