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
  /** Unlike in JSON Schema, other keys than `properties` are refused unless this allows them. */
  readonly additionalProperties?: boolean | Schema;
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

/** The options that no config file may have: the file itself, and whatever loads code. */
export const OPTION_SCHEMAS = {
  config: textOrOff('The config file, in place of the nearest beanshift.config.json; --no-config for none'),
  plugins: {
    description: 'A file that adds codemods, TypeScript containers or facts about libraries',
    type: 'array',
    items: { anyOf: [{ type: 'string', minLength: 1 }, { type: 'object' }] },
  },
  transforms: {
    description: 'A jscodeshift transform to run as a phase, last unless --phases names it',
    type: 'array',
    items: { type: 'string', minLength: 1 },
  },
  transformOptions: { description: 'An option for the transforms, as name=value', type: 'object' },
} satisfies Record<string, Schema>;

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

const GIVEN_PER_ITEM = ['decoratorSources', 'plugins', 'transforms', 'transformOptions'];

/** A flag that is given once for each item has the singular name. */
export function flagName(key: string): string {
  const name = GIVEN_PER_ITEM.includes(key) ? key.slice(0, -1) : key;
  return name.replace(/[A-Z]/g, (upper) => `-${upper.toLowerCase()}`);
}
