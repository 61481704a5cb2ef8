import { type Outline, simpleName } from '../jvm/java/facts';
import { AUTOWIRED, BEAN, INJECT, MAPPER, RESOURCE, STEREOTYPES, VALUE } from './names';

const SURELY_NEEDED = new Set([...STEREOTYPES, AUTOWIRED, ...INJECT, ...RESOURCE, VALUE, BEAN, MAPPER].map(simpleName));

/** Whether a file's declarations are worth parsing at once. The others are parsed if something asks for them. */
export function mattersToSpring(outline: Outline): boolean {
  return outline.annotationNames.some((name) => SURELY_NEEDED.has(name));
}
