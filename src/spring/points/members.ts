import { plainAssignment, statementsIn } from '../../jvm/java/code/statements';
import { type FieldFacts, hasModifier, type MethodFacts, type VariableFacts } from '../../jvm/java/facts';
import { type Annotation, named } from '../../jvm/java/model/annotation';
import type { Declaration } from '../../jvm/java/model/declaration';
import { declarationsIn } from '../../jvm/java/model/source-index';
import type { Place } from '../../plan/outcome';
import { unique } from '../../support/collections';
import { decapitalize } from '../../support/identifiers';
import { type Codebase, mayCarry } from '../codebase';
import { AUTOWIRED, INJECT, RESOURCE, VALUE } from '../names';
import { type Parameter, parametersOf } from './constructors';
import { annotationsOn, LombokClass, SETTER } from './lombok';
import { qualifiersAmong } from './qualifiers';
import { type Request, requestOf } from './request';

/** One value that the container supplies: a field, or a parameter of a setter, constructor or `@Bean` method. */
export interface Point {
  readonly owner: Declaration;
  readonly style: 'field' | 'setter' | 'constructor' | 'bean-method';
  /** The name of the field or of the method; for a constructor, of the parameter. */
  readonly member: string;
  readonly variable: VariableFacts;
  /** Those that the container reads for this point. */
  readonly annotations: readonly Annotation[];
  readonly request: Request;
  /** For a field or a setter: the field that ends up holding the value, if that is plain to see. */
  readonly storedIn?: string;
}

interface MemberBase {
  readonly owner: Declaration;
  /** `@Autowired`, `@Inject`, `@Resource` or `@Value`, perhaps carried by one of the project's annotations. */
  readonly marker: Annotation;
  readonly annotations: readonly Annotation[];
  readonly points: readonly Point[];
}

/** A field declaration or a method that is marked for injection. */
export type InjectedMember = MemberBase &
  (
    | { readonly kind: 'field' | 'lombok-setter'; readonly node: FieldFacts }
    | { readonly kind: 'method'; readonly node: MethodFacts }
  );

const MARKERS = [AUTOWIRED, ...INJECT, ...RESOURCE, VALUE];

export function markersAmong(annotations: readonly Annotation[]): Annotation[] {
  return annotations.filter(({ name }) => MARKERS.includes(name));
}

/** Every class that has injected members, with those members in source order. */
export function injectedMembers(codebase: Codebase): ReadonlyMap<Declaration, readonly InjectedMember[]> {
  const classes = new Map<Declaration, InjectedMember[]>();
  const names = codebase.namesFor(MARKERS);
  for (const type of codebase.filesUsing(MARKERS).flatMap(declarationsIn)) {
    if (type.facts.kind === 'annotation') continue;
    const members = [
      ...type.facts.fields.flatMap((field) => fieldMember(codebase, type, field) ?? []),
      ...type.facts.methods.flatMap(
        (method) => (mayCarry(method, names) && methodMember(codebase, type, method)) || [],
      ),
    ];
    if (members.length > 0) {
      classes.set(
        type,
        members.sort((left, right) => left.node.start - right.node.start),
      );
    }
  }
  return classes;
}

export function membersOf(codebase: Codebase, type: Declaration): readonly InjectedMember[] {
  return codebase.once(injectedMembers).get(type) ?? [];
}

/** The injected members of the member's class, its superclasses and its subclasses. */
export function relativesOf(codebase: Codebase, { owner }: InjectedMember): InjectedMember[] {
  const { hierarchy } = codebase;
  return unique([...hierarchy.lineage(owner), ...hierarchy.descendants(owner)]).flatMap((type) =>
    membersOf(codebase, type),
  );
}

/** Whether Spring fills the member at all. */
export function isLive(codebase: Codebase, member: InjectedMember): boolean {
  return !hasModifier(member.node, 'static') && !codebase.platformOf(member.owner).ignores(member.marker);
}

function markerOf(codebase: Codebase, annotations: readonly Annotation[]): Annotation | undefined {
  const all = codebase.program.withMeta(annotations);
  return named(annotations, ...RESOURCE) ?? named(all, VALUE) ?? named(all, AUTOWIRED, ...INJECT);
}

function fieldMember(codebase: Codebase, owner: Declaration, node: FieldFacts): InjectedMember | undefined {
  const own = codebase.program.annotations(node, owner);
  const isDirect = !!markerOf(codebase, own);
  const annotations = isDirect ? own : lombokSetterAnnotations(codebase, owner, node);
  const marker = markerOf(codebase, annotations);
  if (!marker) return undefined;
  const points = node.variables.map((variable): Point => {
    const name = variable.name.text;
    const type = codebase.program.type(variable.type, owner);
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
  return { owner, kind: isDirect ? 'field' : 'lombok-setter', node, marker, annotations: own, points };
}

function lombokSetterAnnotations(codebase: Codebase, owner: Declaration, field: FieldFacts): Annotation[] {
  if (!owner.file.outline.annotationNames.includes('Setter') || hasModifier(field, 'static')) return [];
  const lombok = new LombokClass(codebase, owner);
  const setter = lombok.isFinal(field) ? undefined : (lombok.onField(field, SETTER) ?? lombok.has(SETTER));
  const copied = codebase.program.annotations(field, owner).filter(({ name }) => lombok.copies(name));
  return setter ? [...annotationsOn(setter, 'onParam'), ...copied, ...annotationsOn(setter, 'onMethod')] : [];
}

function methodMember(codebase: Codebase, owner: Declaration, node: MethodFacts): InjectedMember | undefined {
  const annotations = codebase.program.annotations(node, owner);
  const marker = markerOf(codebase, annotations);
  if (!marker || node.parameters.length === 0) return undefined;
  const passedOn = node.returnType === 'void' || RESOURCE.includes(marker.name) ? annotations : [marker];
  const stores = storedParameters(owner, node);
  const points = parametersOf(codebase, owner, node.parameters).map((parameter): Point => {
    const point = parameterPoint(
      codebase,
      owner,
      { ...parameter, annotations: [...parameter.annotations, ...passedOn] },
      node,
    );
    const isNamedByMethod = point.request.mode === 'resource' && point.request.naming !== 'explicit';
    const onParameter = qualifiersAmong(codebase, parameter.annotations).length;
    const request: Request = {
      ...point.request,
      ...(isNamedByMethod && { name: resourceName(node.name.text), naming: 'field' }),
      qualifiers: point.request.qualifiers.map((qualifier, index) => ({
        ...qualifier,
        isOnMethod: index >= onParameter,
      })),
    };
    return { ...point, style: 'setter', request, storedIn: stores.get(parameter.variable.name.text) };
  });
  return { owner, kind: 'method', node, marker, annotations, points };
}

/** The point of a parameter of `method`, or of a constructor if there is no method. */
export function parameterPoint(
  codebase: Codebase,
  owner: Declaration,
  parameter: Parameter,
  method?: MethodFacts,
): Point {
  const { variable, annotations } = parameter;
  const name = variable.name.text;
  const type = codebase.program.type(variable.type, owner, method?.typeParameters);
  const request = requestOf(codebase, { type, name, naming: parameterNaming(codebase, owner), annotations });
  return {
    owner,
    style: method ? 'bean-method' : 'constructor',
    member: method?.name.text ?? name,
    variable,
    annotations,
    request,
  };
}

export function parameterNaming(codebase: Codebase, owner: Declaration): Request['naming'] {
  return codebase.platformOf(owner).keepsParameterNames ? 'parameter' : 'fragile';
}

/** The field that each parameter is assigned to by a top-level statement of the method. */
export function storedParameters(owner: Declaration, method: MethodFacts): Map<string, string> {
  const tokens = method.body ? owner.file.tokensIn(method.body) : [];
  const assignments =
    tokens.length > 0 ? statementsIn(tokens).flatMap((range) => plainAssignment(tokens, range) ?? []) : [];
  return new Map(assignments.map(({ field, value }) => [value, field]));
}

/** The name that a bare `@Resource` on this method looks up. */
export function resourceName(method: string): string {
  return method.startsWith('set') && method.length > 3 ? decapitalize(method.slice(3)) : method;
}

export function placeOf(owner: Declaration, member: string, offset: number): Place {
  return { ...owner.file.locate(offset), class: owner.fullName, member };
}

/** One place for each variable of a field declaration, or one for a method. */
export function placesOf({ owner, node }: InjectedMember): Place[] {
  const names = 'variables' in node ? node.variables.map(({ name }) => name) : [node.name];
  return names.map(({ text, start }) => placeOf(owner, text, start));
}

export function placeOfPoint({ owner, member, variable }: Point): Place {
  return placeOf(owner, member, variable.name.start);
}
