import type { Annotation } from '../../jvm/java/model/annotation';
import { PROFILE } from '../names';
import type { World } from '../resolution/worlds';

/** Something that must hold for a bean to exist. */
export interface Condition {
  readonly label: string;
  holds(world: World): boolean;
}

/** These depend on the beans registered so far, so the same text can hold in one place and not in another. */
const DEPENDS_ON_PLACE = /^Conditional(?:On(?:Missing|Single)?(?:Bean|Candidate|FilterBean))?$/;

export function openQuestion(label: string, fact = label): Condition {
  return { label, holds: (world) => world.holds(fact) };
}

/** `site` tells apart the places of conditions that mean something different in each. */
export function conditionsAmong(annotations: readonly Annotation[], site: string): Condition[] {
  return annotations.flatMap((annotation) => {
    if (annotation.name === PROFILE) {
      const expressions = annotation.strings('value');
      if (expressions.every((text) => text !== undefined)) return profileCondition(expressions);
    } else if (annotation.declaration || !annotation.simpleName.startsWith('Conditional')) return [];
    const values = [...annotation.attributes].map(
      ([key, attribute]) => `${key}=${attribute.values.map(({ constant, text }) => constant ?? text).join(',')}`,
    );
    const label = `@${annotation.simpleName}${values.length > 0 ? `(${values.join(', ')})` : ''}`;
    return openQuestion(label, DEPENDS_ON_PLACE.test(annotation.simpleName) ? `${label} on ${site}` : label);
  });
}

/** Holds if any of the expressions, such as `live` or `eu & !trial`, does. */
export function profileCondition(expressions: readonly string[]): Condition {
  const parsed = expressions.map((expression) => expression.match(/[!&|()]|[^!&|()\s]+/g) ?? []);
  return {
    label: `profile ${expressions.join(' or ')}`,
    holds: (world) => parsed.some((tokens) => evaluate([...tokens], world)),
  };
}

/** Spring does not let `&` and `|` mix without parentheses, so there is no precedence to observe. */
function evaluate(tokens: string[], world: World): boolean {
  const operand = (): boolean => {
    const token = tokens.shift();
    if (token === '!') return !operand();
    return token === '(' ? evaluate(tokens, world) : world.holds(`profile ${token}`);
  };
  let result = operand();
  for (let operator = tokens.shift(); operator === '&' || operator === '|'; operator = tokens.shift()) {
    const next = operand();
    result = operator === '&' ? result && next : result || next;
  }
  return result;
}
