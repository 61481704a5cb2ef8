import type { Options } from '../config/options';
import { CHOICE_SCHEMAS, flagName } from '../config/schema';
import { validate } from '../config/validate';

/** jscodeshift's own options, and any further flag as it was typed. */
export type Flags = Readonly<Record<string, unknown>>;

/** The options of the beanshift command among jscodeshift's flags, which testUtils may also give in camel case. */
export function optionsFrom(flags: Flags): Options {
  const given = Object.entries(CHOICE_SCHEMAS).flatMap(([key, schema]) => {
    const flag = flagName(key);
    const typed = flags[`no-${flag}`] === true ? false : (flags[flag] ?? flags[key]);
    if (typed === undefined || key === 'phases') return [];
    // jscodeshift reads `6.2` as a number, and makes a list only of a flag that is repeated.
    const value = schema.type === 'array' ? [typed].flat() : schema.type === 'string' ? String(typed) : typed;
    validate(value, schema, `--${flag}`);
    return [[key, value] as const];
  });
  return Object.fromEntries(given);
}
