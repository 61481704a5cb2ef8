import { UserError } from '../support/user-error';

/** What the Spring contexts of one run held. docs/proving.md describes the file. */
export interface BeanRecord {
  readonly format: typeof RECORD_FORMAT;
  readonly version: typeof RECORD_VERSION;
  readonly contexts: readonly RecordedContext[];
}

export const RECORD_FORMAT = 'beanshift-record';
export const RECORD_VERSION = 1;

export interface RecordedContext {
  /** In the order in which they were registered. */
  readonly beans: readonly RecordedBean[];
}

export interface RecordedBean {
  /** A factory bean itself has `&` before the name of its product. */
  readonly name: string;
  readonly aliases: readonly string[];
  /** The binary name of the class behind any proxies. That of a bean which was never created may be unknown. */
  readonly class?: string;
  /** The class with its `@Bean` method. */
  readonly declaredIn?: string;
  /** Code registered it, and may have made its name up. */
  readonly registered?: true;
  readonly created: boolean;
  /** The outermost first, such as `cglib(TransactionInterceptor)`. */
  readonly proxies?: readonly string[];
  /** The names of the beans that Spring injected into it. */
  readonly dependencies: readonly string[];
  /** Those of its class and superclasses that are the project's own. */
  readonly classes?: readonly RecordedClass[];
}

export interface RecordedClass {
  readonly name: string;
  /** Of the class file that was loaded. */
  readonly checksum: string;
  readonly fields: readonly RecordedField[];
}

export interface RecordedField {
  readonly name: string;
  readonly holds: 'bean' | 'collection' | 'optional' | 'provider' | 'lazy' | 'null' | 'other' | 'unknown';
  readonly beans: readonly HeldBean[];
  readonly unordered?: true;
  readonly static?: true;
}

export interface HeldBean {
  readonly name: string;
  /** Those around the object in the field. Absent where the bean is looked up on use. */
  readonly proxies?: readonly string[];
}

export function beansOf(record: BeanRecord): RecordedBean[] {
  return record.contexts.flatMap((context) => context.beans);
}

/** A `?` after a key makes it optional. Keys that are not listed are let through, so that a version can gain some. */
type Shape = 'string' | 'boolean' | readonly [Shape] | { readonly [key: string]: Shape };

const FIELD: Shape = { name: 'string', holds: 'string', beans: [{ name: 'string', 'proxies?': ['string'] }] };
const BEAN: Shape = {
  name: 'string',
  aliases: ['string'],
  'class?': 'string',
  created: 'boolean',
  'proxies?': ['string'],
  dependencies: ['string'],
  'classes?': [{ name: 'string', checksum: 'string', fields: [FIELD] }],
};

/** Undefined for a document that is something else. A damaged record is an error that names `path`. */
export function asRecord(document: unknown, path: string): BeanRecord | undefined {
  if (!isObject(document) || document.format !== RECORD_FORMAT) return undefined;
  if (document.version !== RECORD_VERSION) {
    const version = JSON.stringify(document.version) ?? 'none';
    throw new UserError(
      `The record ${path} has version ${version}, and this beanshift reads version ${RECORD_VERSION}. Record it again.`,
    );
  }
  const fault = faultIn(document, { contexts: [{ beans: [BEAN] }] }, '');
  if (fault) throw new UserError(`The record ${path} is damaged: ${fault.slice(1)}. Record it again.`);
  return document as unknown as BeanRecord;
}

function faultIn(value: unknown, shape: Shape, at: string): string | undefined {
  if (value === undefined) return `${at} is missing`;
  if (typeof shape === 'string') return typeof value === shape ? undefined : `${at} is not a ${shape}`;
  if (Array.isArray(shape)) {
    if (!Array.isArray(value)) return `${at} is not a list`;
    return value.map((item, index) => faultIn(item, shape[0], `${at}[${index}]`)).find(Boolean);
  }
  if (!isObject(value)) return `${at} is not an object`;
  return Object.entries(shape)
    .map(([key, inner]) => {
      const name = key.replace('?', '');
      return key !== name && value[name] === undefined ? undefined : faultIn(value[name], inner, `${at}.${name}`);
    })
    .find(Boolean);
}

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
