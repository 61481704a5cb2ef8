import { UserError } from '../support/user-error';
import { alternatives } from './nearest';
import { dereference, type Schema } from './schema';

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: 'a list',
  boolean: 'true or false',
  function: 'a function',
  integer: 'a whole number',
  object: 'an object',
  string: 'a string',
};

/**
 * Throws a one-line UserError at the first thing that does not fit. `source` is a file or a flag.
 * A general validator would cost more start-up time than the rest of a small plan, and suggest no spelling.
 */
export function validate(value: unknown, schema: Schema, source: string, path = ''): void {
  const fail = (complaint: string): never => {
    throw new UserError(`${source}: ${path && `${path}: `}${complaint}`);
  };
  const forms = (schema.anyOf ?? [schema]).map(dereference);
  const form =
    forms.find(({ type }) => type === typeOf(value)) ??
    fail(`expected ${forms.map(({ type }) => TYPE_NAMES[type!]).join(' or ')}, not ${show(value)}.`);

  const complaint = complaintAbout(value, form);
  if (complaint) fail(complaint);
  if (Array.isArray(value)) {
    // The position in a list helps in a file, but not after a flag.
    value.forEach((item, index) => validate(item, form.items!, source, path && `${path}[${index}]`));
  }
  const { additionalProperties: other, properties = {} } = form;
  const others = typeof other === 'object' ? Object.keys(value as object).map((key) => [key, other] as const) : [];
  for (const [key, property] of new Map([...others, ...Object.entries(properties)])) {
    const own = (value as Record<string, unknown>)[key];
    if (own !== undefined) validate(own, property, source, path ? `${path}.${key}` : key);
  }
}

function complaintAbout(value: unknown, form: Schema): string | undefined {
  if (form.enum && !form.enum.includes(value)) {
    const valid = form.enum.map(String);
    const hint = typeof value === 'string' ? alternatives(value, valid) : `Valid: ${valid.join(', ')}.`;
    return `unknown value ${show(value)}. ${hint}`;
  }
  if (form.minimum !== undefined && (value as number) < form.minimum) {
    return `expected ${form.minimum} or more, not ${show(value)}.`;
  }
  if ((form.minLength || form.minItems) && (value as { length: number }).length === 0) return 'must not be empty.';
  if (form.pattern && !new RegExp(form.pattern).test(value as string)) {
    return `expected a value like ${form.examples!.join(' or ')}, not ${show(value)}.`;
  }
  return form.properties && complaintAboutKeys(value as Record<string, unknown>, form);
}

function complaintAboutKeys(value: Record<string, unknown>, form: Schema): string | undefined {
  const valid = Object.keys(form.properties!);
  const unknown = Object.keys(value).find((key) => !valid.includes(key));
  if (unknown !== undefined && !form.additionalProperties) {
    const inner = typeOf(value[unknown]) === 'object' ? Object.keys(value[unknown] as object) : [];
    const isWrapper = inner.length > 0 && inner.every((key) => valid.includes(key));
    const hint = isWrapper ? `Put ${inner.map(show).join(', ')} in its place.` : alternatives(unknown, valid);
    return `unknown key ${show(unknown)}. ${hint}`;
  }
  const missing = form.required?.find((key) => value[key] === undefined);
  if (missing === undefined) return undefined;
  const values = dereference(form.properties![missing]!).enum;
  return `the key "${missing}" is missing.${values ? ` Valid values: ${values.join(', ')}.` : ''}`;
}

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  if (value === null) return 'null';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

function show(value: unknown): string {
  const text = JSON.stringify(value) ?? String(value);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
