import { storedParameters } from '../../jvm/bodies/statements';
import { named } from '../../jvm/symbols/annotations';
import { hasModifier, returnsVoid } from '../../jvm/symbols/declared';
import type { Annotation, FieldSymbol, MethodSymbol, TypeSymbol, VariableSymbol } from '../../jvm/symbols/symbols';
import { AUTOWIRED, VALUE } from '../../libraries/spring/framework';
import { INJECT, RESOURCE } from '../../libraries/standard/injection';
import { SETTER, UTILITY_CLASS } from '../../libraries/third-party/lombok';
import type { Place } from '../../plan/outcome';
import { flatMap, mapDefined } from '../../support/collections';
import { decapitalize } from '../../support/identifiers';
import { type Codebase, mayCarry } from '../project/codebase';
import { type Parameter, parametersOf } from './constructors';
import { annotationsOn, LombokClass } from './lombok';
import { qualifiersAmong } from './qualifiers';
import { type Request, requestOf } from './request';

/** One value that the container supplies: a field, or a parameter of a setter, constructor or `@Bean` method. */
export interface Point {
  readonly owner: TypeSymbol;
  readonly style: 'field' | 'setter' | 'constructor' | 'bean-method';
  /** The name of the field or of the method; for a constructor, of the parameter. */
  readonly member: string;
  readonly variable: VariableSymbol;
  /** Those that the container reads for this point. */
  readonly annotations: readonly Annotation[];
  readonly request: Request;
  /** For a field or a setter: the field that ends up holding the value, if that is plain to see. */
  readonly storedIn?: string;
}

interface MemberBase {
  readonly owner: TypeSymbol;
  /** `@Autowired`, `@Inject`, `@Resource` or `@Value`, perhaps carried by one of the project's annotations. */
  readonly marker: Annotation;
  readonly annotations: readonly Annotation[];
  readonly points: readonly Point[];
}

/** A method, or the first field of a declaration, that is marked for injection. */
export type InjectedMember = MemberBase &
  (
    | { readonly kind: 'field' | 'lombok-setter'; readonly symbol: FieldSymbol }
    | { readonly kind: 'method'; readonly symbol: MethodSymbol }
  );

export const MARKERS = [AUTOWIRED, ...INJECT, ...RESOURCE, VALUE];

export function markersAmong(annotations: readonly Annotation[]): Annotation[] {
  return annotations.filter(({ name }) => MARKERS.includes(name));
}

/** Every class that has injected members, with those members in source order. */
export function injectedMembers(codebase: Codebase): ReadonlyMap<TypeSymbol, readonly InjectedMember[]> {
  const classes = new Map<TypeSymbol, InjectedMember[]>();
  const names = codebase.namesFor(MARKERS);
  for (const type of codebase.typesUsing(MARKERS)) {
    if (type.kind === 'annotation') continue;
    const members = [
      ...mapDefined(type.fields, (field) =>
        field === field.declaredTogether[0] ? fieldMember(codebase, type, field) : undefined,
      ),
      ...mapDefined(type.methods, (method) =>
        mayCarry(method, names) ? methodMember(codebase, type, method) : undefined,
      ),
    ];
    if (members.length > 0) {
      classes.set(
        type,
        members.sort((left, right) => left.symbol.start - right.symbol.start),
      );
    }
  }
  return classes;
}

export function membersOf(codebase: Codebase, type: TypeSymbol): readonly InjectedMember[] {
  return codebase.once(injectedMembers).get(type) ?? [];
}

/** The injected members of the member's class, its superclasses and its subclasses. */
export function relativesOf(codebase: Codebase, { owner }: InjectedMember): InjectedMember[] {
  const { hierarchy } = codebase;
  return flatMap(new Set([...hierarchy.lineage(owner), ...hierarchy.descendants(owner)]), (type) =>
    membersOf(codebase, type),
  );
}

/** Lombok makes every member of a utility class static. */
export function isStatic({ owner, symbol }: InjectedMember): boolean {
  return hasModifier(symbol, 'static') || !!named(owner.annotations, UTILITY_CLASS);
}

/** Whether Spring fills the member at all. */
export function isLive(codebase: Codebase, member: InjectedMember): boolean {
  return !isStatic(member) && !codebase.platformOf(member.owner).ignores(member.marker);
}

/** Those that Spring fills outside tests. */
export function liveMembers(codebase: Codebase): InjectedMember[] {
  return [...codebase.once(injectedMembers).values()]
    .flat()
    .filter((member) => isLive(codebase, member) && !codebase.isTest(member.owner));
}

function markerOf(codebase: Codebase, annotations: readonly Annotation[]): Annotation | undefined {
  const all = codebase.program.withMeta(annotations);
  return named(annotations, ...RESOURCE) ?? named(all, VALUE) ?? named(all, AUTOWIRED, ...INJECT);
}

function fieldMember(codebase: Codebase, owner: TypeSymbol, symbol: FieldSymbol): InjectedMember | undefined {
  const own = symbol.annotations;
  const isDirect = !!markerOf(codebase, own);
  const annotations = isDirect ? own : lombokSetterAnnotations(codebase, owner, symbol);
  const marker = markerOf(codebase, annotations);
  if (!marker) return undefined;
  const points = symbol.declaredTogether.map((variable): Point => {
    const name = variable.name;
    const type = variable.type;
    const naming = isDirect || RESOURCE.includes(marker.name) ? 'field' : parameterNaming(codebase, owner);
    const request = requestOf(codebase, { type, name, naming, annotations });
    return {
      owner,
      style: isDirect ? 'field' : 'setter',
      member: name,
      variable,
      annotations,
      request,
      storedIn: name,
    };
  });
  return { owner, kind: isDirect ? 'field' : 'lombok-setter', symbol, marker, annotations: own, points };
}

function lombokSetterAnnotations(codebase: Codebase, owner: TypeSymbol, field: FieldSymbol): Annotation[] {
  if (!owner.file.outline.annotationNames.includes('Setter') || hasModifier(field, 'static')) return [];
  const lombok = new LombokClass(codebase, owner);
  const setter = lombok.isFinal(field) ? undefined : (lombok.onField(field, SETTER) ?? lombok.has(SETTER));
  const copied = field.annotations.filter(({ name }) => lombok.copies(name));
  return setter ? [...annotationsOn(setter, 'onParam'), ...copied, ...annotationsOn(setter, 'onMethod')] : [];
}

function methodMember(codebase: Codebase, owner: TypeSymbol, symbol: MethodSymbol): InjectedMember | undefined {
  const annotations = symbol.annotations;
  const marker = markerOf(codebase, annotations);
  if (!marker || symbol.parameters.length === 0) return undefined;
  const passedOn = returnsVoid(symbol) || RESOURCE.includes(marker.name) ? annotations : [marker];
  const stores = storedParameters(symbol);
  const points = parametersOf(symbol.parameters).map((parameter, position): Point => {
    const point = parameterPoint(
      codebase,
      owner,
      { ...parameter, annotations: [...parameter.annotations, ...passedOn] },
      symbol,
    );
    const isNamedByMethod = point.request.mode === 'resource' && point.request.naming !== 'explicit';
    const onParameter = qualifiersAmong(codebase, parameter.annotations).length;
    const request: Request = {
      ...point.request,
      ...(isNamedByMethod && { name: resourceName(symbol.name), naming: 'field' }),
      qualifiers: point.request.qualifiers.map((qualifier, index) => ({
        ...qualifier,
        isOnMethod: index >= onParameter,
      })),
    };
    return { ...point, style: 'setter', request, storedIn: stores.get(symbol.parameters[position]!) };
  });
  return { owner, kind: 'method', symbol, marker, annotations, points };
}

/** The point of a parameter of `method`, or of a constructor if there is no method. */
export function parameterPoint(
  codebase: Codebase,
  owner: TypeSymbol,
  parameter: Parameter,
  method?: MethodSymbol,
): Point {
  const { variable, annotations } = parameter;
  const name = variable.name;
  const type = variable.type;
  const request = requestOf(codebase, { type, name, naming: parameterNaming(codebase, owner), annotations });
  return {
    owner,
    style: method ? 'bean-method' : 'constructor',
    member: method?.name ?? name,
    variable,
    annotations,
    request,
  };
}

export function parameterNaming(codebase: Codebase, owner: TypeSymbol): Request['naming'] {
  return codebase.platformOf(owner).keepsParameterNames ? 'parameter' : 'fragile';
}

/** The name that a bare `@Resource` on this method looks up. */
export function resourceName(method: string): string {
  return method.startsWith('set') && method.length > 3 ? decapitalize(method.slice(3)) : method;
}

export function placeOf(owner: TypeSymbol, member: string, offset: number): Place {
  const { file, line } = owner.file.locate(offset);
  return { file, line, class: owner.fullName, member };
}

/** One place for each variable of a field declaration, or one for a method. */
export function placesOf({ owner, symbol }: InjectedMember): Place[] {
  const names = symbol.kind === 'field' ? symbol.declaredTogether : [symbol];
  return names.map(({ name, offset }) => placeOf(owner, name, offset));
}

export function placeOfPoint({ owner, member, variable }: Point): Place {
  return placeOf(owner, member, variable.offset);
}
