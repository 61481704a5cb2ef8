import { hasModifier, methodsNamedIn } from '../../jvm/symbols/declared';
import { simpleName } from '../../jvm/symbols/names';
import { OBJECT } from '../../jvm/symbols/types';
import { FACTORY_BEAN } from '../../libraries/spring/framework';
import { FACTORY_METHODS } from '../../libraries/spring/life-cycle';
import type { Bean } from '../beans/bean';
import type { Codebase } from '../project/codebase';
import { unknownRoles } from './early-creation';

/**
 * During any lookup by type, Spring may construct a factory bean just to ask what it makes. It fills no member then,
 * but it does create the beans for the parameters: in the middle of another bean, or before the post-processors exist.
 */

/** Whether it is known to be a factory bean, or extends what was not read and has the methods of one. */
export function isFactory(codebase: Codebase, { names, type }: Bean): boolean {
  if (names[0]?.startsWith('&')) return true;
  if (type.kind !== 'class' || !type.declaration || unknownRoles(codebase, type).length === 0) return false;
  const lineage = [...codebase.hierarchy.lineage(type.declaration)];
  return FACTORY_METHODS.some((method) => methodsNamedIn(lineage, method).length > 0);
}

/** Why Spring may construct the bean for that question, as the start of a sentence. */
export function probeOf(codebase: Codebase, bean: Bean): string | undefined {
  const { hierarchy } = codebase;
  const { type, factory, classes } = bean;
  if (type.kind !== 'class' || (classes.length === 0 && !factory)) return undefined;
  const product = factory && hierarchy.viewAs(type, { name: FACTORY_BEAN })?.arguments[0];
  // Only the return type of an instance method is enough for Spring.
  if (factory && !hasModifier(factory, 'static') && product?.kind === 'class' && product.name !== OBJECT.name) {
    return undefined;
  }
  const name = simpleName(type.name);
  if (bean.names[0]?.startsWith('&')) return `Spring may construct the factory bean ${name}`;
  if (!type.declaration || unknownRoles(codebase, type).length === 0) return undefined;
  // An interface would leave the methods of a factory bean to the class.
  const base = [...hierarchy.lineage(type.declaration)].at(-1)!.superclass;
  const [unknown] = isFactory(codebase, bean) ? unknownRoles(codebase, type) : base ? unknownRoles(codebase, base) : [];
  return (
    unknown && `${simpleName(unknown.name)} was not read and may be a factory bean. Spring would then construct ${name}`
  );
}
