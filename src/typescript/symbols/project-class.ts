import type { Location, Place } from '../../plan/outcome';
import type { ClassFacts, FileFacts, Span, Variable } from '../syntax/facts';

export interface ProjectClass extends ClassFacts {
  readonly file: FileFacts;
}

export function locationOf(owner: ProjectClass, part: { line: number } = owner): Location {
  return { file: owner.file.path, line: part.line };
}

export function placeOf({ owner, variable }: { owner: ProjectClass; variable?: Variable }): Place {
  const member = variable && (variable.name || textOf(owner, variable.nameSpan));
  return { ...locationOf(owner, variable), class: owner.name, member: member ?? '' };
}

export function textOf({ file }: ProjectClass, { start, end }: Span): string {
  return file.text.slice(start, end);
}

/** The compiler records a constructor's parameter types once the class or any parameter has a decorator. */
export function hasParameterMetadata({ decorators, ctor }: ProjectClass): boolean {
  return decorators.length > 0 || !!ctor?.parameters.some((parameter) => parameter.decorators.length > 0);
}
