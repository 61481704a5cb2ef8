import { named } from '../../jvm/symbols/annotations';
import type { Annotation, JvmType } from '../../jvm/symbols/symbols';
import { printType, rawType } from '../../jvm/symbols/types';
import { AUTOWIRED, LAZY, VALUE } from '../../libraries/spring/framework';
import { RESOURCE } from '../../libraries/standard/injection';
import { cached } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { type Qualifier, qualifiersAmong } from './qualifiers';

/** What an injection point asks the container for. */
export interface Request {
  /** `resource` tries the name first. `value` is a `@Value`, which is no bean. */
  readonly mode: 'type' | 'resource' | 'value';
  readonly type: JvmType;
  /** The point's own name, or the one in `@Resource(name = ...)`. For `value`, the expression. */
  readonly name: string;
  /** A `fragile` name is a parameter's, in a build that may not keep it. */
  readonly naming: 'field' | 'parameter' | 'fragile' | 'explicit';
  readonly qualifiers: readonly Qualifier[];
  readonly isRequired: boolean;
  readonly isLazy: boolean;
  /** Set when the lookup is decided at run time. */
  readonly dynamic?: 'jndi' | 'placeholder' | 'unknown-name';
}

export interface RequestSource {
  readonly type: JvmType;
  readonly name: string;
  readonly naming: Request['naming'];
  /** Those of the field or parameter, then those that its method passes on to it. */
  readonly annotations: readonly Annotation[];
}

export function isNullable(annotation: Annotation): boolean {
  return annotation.simpleName === 'Nullable';
}

export function requestOf(codebase: Codebase, { type, name, naming, annotations }: RequestSource): Request {
  const all = codebase.program.withMeta(annotations);
  const lazy = named(all, LAZY);
  const byType: Request = {
    mode: 'type',
    type,
    name,
    naming,
    qualifiers: qualifiersAmong(codebase, annotations),
    isRequired: !all.some((annotation) => isNullable(annotation) || isNotRequired(annotation)),
    isLazy: !!lazy && lazy.flag('value', true) !== false,
  };
  const resource = named(annotations, ...RESOURCE);
  if (resource) return asResource({ ...byType, mode: 'resource', isRequired: true }, resource);
  const value = named(all, VALUE)?.values('value')[0];
  return value ? { ...byType, mode: 'value', name: String(value.constant ?? value.text), naming: 'explicit' } : byType;
}

function isNotRequired(annotation: Annotation): boolean {
  return annotation.name === AUTOWIRED && annotation.flag('required', true) !== true;
}

function asResource(request: Request, resource: Annotation): Request {
  const [narrowed] = resource.classes('type').filter(({ name }) => name !== 'java.lang.Object');
  const isNarrower = narrowed && !(request.type.kind === 'class' && request.type.name === narrowed.name);
  const typed = isNarrower ? { ...request, type: rawType(narrowed) } : request;
  if (resource.strings('lookup', 'mappedName').some((text) => text !== '')) return { ...typed, dynamic: 'jndi' };

  const [value] = resource.values('name');
  if (!value || value.constant === '') return typed;
  const name = String(value.constant ?? value.text);
  const explicit: Request = { ...typed, name, naming: 'explicit' };
  if (value.constant === undefined) return { ...explicit, dynamic: 'unknown-name' };
  if (name.startsWith('java:')) return { ...explicit, dynamic: 'jndi' };
  return /[$#]\{/.test(name) ? { ...explicit, dynamic: 'placeholder' } : explicit;
}

const signatures = new WeakMap<Request, string>();

/** Two requests with one signature get the same answer from the same beans. Laziness only delays it. */
export function signatureOf(request: Request): string {
  return cached(signatures, request, () => printRequest(request));
}

function printRequest(request: Request): string {
  const { mode, type, name, naming, qualifiers, isRequired, dynamic } = request;
  const kind = naming === 'parameter' ? 'field' : naming;
  const keys = qualifiers.map(({ key, isOnMethod }) => (isOnMethod ? `method ${key}` : key)).join(' ');
  return [mode, printType(type), `${kind}:${name}`, keys, isRequired, dynamic].join(' ');
}
