import type { Location, Place, Skip } from '../../plan/outcome';
import type { SkipCode } from '../../plan/reasons';
import type { Container, Role } from '../containers/container';
import type { Origin } from '../modules/origins';
import type { ClassFacts, DecoratorFacts, FileFacts, MemberFacts, ParameterFacts, Slot, Span } from '../syntax/facts';

export interface ProjectClass extends ClassFacts {
  readonly file: FileFacts;
}

/** A decorator, with what it means to its container if it has one. */
export interface Mark extends DecoratorFacts {
  readonly origin: Origin;
  /** The name that it is exported under, whatever this file calls it. */
  readonly name: string;
  readonly container?: Container;
  readonly role?: Role;
}

interface PointOf<Declared extends Slot> {
  readonly owner: ProjectClass;
  readonly slot: Declared;
  readonly container: Container;
  readonly marks: readonly Mark[];
}

/** An injected property or setter. `main` is the decorator that asks for the injection. */
export type MemberPoint = PointOf<MemberFacts> & { readonly style: 'field' | 'setter'; readonly main: Mark };
/** A parameter that is injected by its type alone has no `main`. */
export type ParameterPoint = PointOf<ParameterFacts> & { readonly style: 'constructor'; readonly main?: Mark };
export type Point = MemberPoint | ParameterPoint;

/** A class that a decorator registers. */
export interface Bean {
  readonly owner: ProjectClass;
  readonly container: Container;
  readonly main: Mark;
}

/** A token. Two keys with one `id` are the same value at run time. */
export interface Key {
  readonly id: string;
  readonly label: string;
  readonly string?: string;
  /** The project's file that declares it. */
  readonly file?: string;
}

/** Something that a container can hand out. */
export interface Provider {
  readonly id: string;
  readonly label: string;
  readonly at: Location;
  readonly keys: readonly Key[];
  readonly implementation?: ProjectClass;
  /** It answers only requests with this name. */
  readonly named?: Key;
  /** Such as `primary`, or the `useValue` or `toSelf` of a binding. */
  readonly traits: readonly string[];
}

export interface Answer {
  /** What the point asks for. */
  readonly wanted: Key;
  /** Whatever else narrows the request, such as a name or a tag. */
  readonly constraints: readonly Key[];
  readonly candidates: readonly Provider[];
  /** Empty when the provider is not in the source, or none can be chosen. */
  readonly chosen: readonly Provider[];
  readonly isMulti: boolean;
  /** The member's own name takes part in the choice. */
  readonly byMemberName?: boolean;
  readonly rule: string;
  readonly fault?: 'ambiguous' | 'broken';
}

/** Why a codemod leaves something alone. */
export type Refusal = Omit<Skip, keyof Place>;

export function refuse(code: SkipCode, message: string, culprit?: Location): Refusal {
  return culprit ? { code, message, culprit } : { code, message };
}

export function propertiesOnly(decorator: string): Refusal {
  return refuse('parameter-decorators', `It needs @${decorator}, which is declared for properties only.`);
}

export function isRefusal(value: object): value is Refusal {
  return 'code' in value && 'message' in value;
}

export function locationOf(owner: ProjectClass, part: { line: number } = owner): Location {
  return { file: owner.file.path, line: part.line };
}

export function placeOf({ owner, slot }: { owner: ProjectClass; slot?: Slot }): Place {
  const member = slot && (slot.name || textOf(owner, slot.nameSpan));
  return { ...locationOf(owner, slot), class: owner.name, member: member ?? '' };
}

export function textOf({ file }: ProjectClass, { start, end }: Span): string {
  return file.text.slice(start, end);
}

export function markNamed({ marks, container }: Pick<Point, 'marks' | 'container'>, name: string): Mark | undefined {
  return marks.find((mark) => mark.container === container && mark.name === name);
}
