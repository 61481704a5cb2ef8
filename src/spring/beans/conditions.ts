import type { Annotation } from '../../jvm/symbols/symbols';
import { PROFILE } from '../../libraries/spring/framework';
import { mapDefined } from '../../support/collections';
import type { Scenario } from './scenarios';

/** Something that must hold for a bean to exist. */
export interface Condition {
  readonly label: string;
  holds(scenario: Scenario): boolean;
}

/** These depend on the beans registered so far, so the same text can hold in one place and not in another. */
const DEPENDS_ON_PLACE = /^Conditional(?:On(?:Missing|Single)?(?:Bean|Candidate|FilterBean))?$/;

export function openQuestion(label: string, fact = label): Condition {
  return { label, holds: (scenario) => scenario.holds(fact) };
}

/** `site` tells apart the places of conditions that mean something different in each. */
export function conditionsAmong(annotations: readonly Annotation[], site: string): Condition[] {
  return mapDefined(annotations, (annotation) => {
    if (annotation.name === PROFILE) {
      const expressions = annotation.strings('value');
      if (expressions.every((text) => text !== undefined)) return profileCondition(expressions);
    } else if (annotation.declaration || !annotation.simpleName.startsWith('Conditional')) return undefined;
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
    holds: (scenario) => parsed.some((tokens) => evaluate([...tokens], scenario)),
  };
}

/** Spring does not let `&` and `|` mix without parentheses, so there is no precedence to observe. */
function evaluate(tokens: string[], scenario: Scenario): boolean {
  const operand = (): boolean => {
    const token = tokens.shift();
    if (token === '!') return !operand();
    return token === '(' ? evaluate(tokens, scenario) : scenario.holds(`profile ${token}`);
  };
  let result = operand();
  for (let operator = tokens.shift(); operator === '&' || operator === '|'; operator = tokens.shift()) {
    const next = operand();
    result = operator === '&' ? result && next : result || next;
  }
  return result;
}
