/**
 * One way in which the facts that source cannot show may turn out: which profiles are active, which conditions
 * hold, what a library declares, which Spring runs. Each fact is a named yes-or-no question.
 */
export interface Scenario {
  holds(fact: string): boolean;
}

/** Past this, a question has too many independent conditions to try them all. */
const MAX_SCENARIOS = 4096;

/**
 * Calls `visit` once for each combination of the facts that it asks about, until it returns false.
 * Returns whether every combination was visited.
 */
export function forEachScenario(visit: (scenario: Scenario) => boolean): boolean {
  const answers = new Map<string, boolean>();
  const scenario: Scenario = {
    holds(fact) {
      if (!answers.has(fact)) answers.set(fact, true);
      return answers.get(fact)!;
    },
  };
  for (let count = 0; count < MAX_SCENARIOS; count++) {
    if (!visit(scenario)) return false;
    const facts = [...answers.keys()];
    while (facts.length > 0 && !answers.get(facts.at(-1)!)) answers.delete(facts.pop()!);
    if (facts.length === 0) return true;
    answers.set(facts.at(-1)!, false);
  }
  return false;
}
