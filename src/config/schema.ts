import published from '../../beanshift.schema.json';

/** The part of JSON Schema that beanshift.schema.json uses. */
export interface Schema {
  readonly $ref?: string;
  readonly description?: string;
  readonly type?: string;
  readonly default?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Schema[];
  readonly minimum?: number;
  readonly minLength?: number;
  readonly pattern?: string;
  readonly examples?: readonly string[];
  readonly minItems?: number;
  readonly items?: Schema;
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
}

export const toggle = (description: string): Schema => ({ type: 'boolean', description });
export const text = (description: string): Schema => ({ type: 'string', minLength: 1, description });
/** A text, or the `false` that --no-<flag> gives. */
export const textOrOff = (description: string): Schema => ({
  description,
  anyOf: [text(description), { type: 'boolean', enum: [false] }],
});

export const CONFIG_SCHEMA: Schema = published;

const DEFINITIONS: Readonly<Record<string, Schema>> = published.definitions;

export function dereference(schema: Schema): Schema {
  return schema.$ref ? DEFINITIONS[schema.$ref.replace('#/definitions/', '')]! : schema;
}

/** The keys of a config file that are also flags and options of the API. */
export const CHOICE_SCHEMAS: Readonly<Record<string, Schema>> = Object.fromEntries(
  Object.entries<Schema>(published.properties)
    .filter(([key]) => key !== '$schema' && key !== 'version')
    .map(([key, schema]) => [key, dereference(schema)]),
);

/** The same schema with these names for phases, or with any. Those in the published file are for editors. */
export function withPhaseNames(schema: Schema, names: readonly string[] | undefined): Schema {
  if (schema.$ref === '#/definitions/phaseName') return { type: 'string', enum: names };
  const { anyOf, items, properties, ...rest } = dereference(schema);
  const adapt = (inner: Schema): Schema => withPhaseNames(inner, names);
  return {
    ...rest,
    anyOf: anyOf?.map(adapt),
    items: items && adapt(items),
    properties: properties && Object.fromEntries(Object.entries(properties).map(([key, one]) => [key, adapt(one)])),
  };
}

/** A list's flag is given once for each item, so it has the singular name. */
export function flagName(key: string): string {
  return key === 'decoratorSources' ? 'decorator-source' : key.replace(/[A-Z]/g, (upper) => `-${upper.toLowerCase()}`);
}
