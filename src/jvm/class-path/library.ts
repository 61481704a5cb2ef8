import type { Gap } from '../../plan/project';

export type { Gap };

export interface Coordinates {
  readonly group: string;
  readonly artifact: string;
  readonly version: string;
  readonly classifier?: string;
}

/** Maven's terms. `provided` is there for compiling and for tests, and whoever runs the code is to bring it. */
export type LibraryScope = 'compile' | 'provided' | 'runtime' | 'test';

/** A jar or a folder of classes on a class path. */
export interface Library {
  /** Absolute. */
  readonly path: string;
  /** Undefined if only its path was given. */
  readonly coordinates?: Coordinates;
  /** Undefined if it is not known which of a module's class paths have it. */
  readonly scope?: LibraryScope;
  /** Whether the code that this class path is for can name its classes. Undefined if only in some builds. */
  readonly compiles?: boolean;
  /** How to get it again, as the end of a sentence. */
  readonly refetch?: string;
}

/** The libraries of a class path in order, as far as they could be told. */
export interface LibraryList {
  readonly libraries: readonly Library[];
  readonly gaps: readonly Gap[];
}

const LIST_THE_JARS = 'Give the jars with --classpath FILE.';

/** `group:artifact`, if it is known. */
export function idOf({ coordinates }: Library): string | undefined {
  return coordinates && `${coordinates.group}:${coordinates.artifact}`;
}

export function unknownGap(subject: string, message: string, nextStep = LIST_THE_JARS): Gap {
  return { kind: 'unknown', subject, message, nextStep };
}

export function notationOf({ group, artifact, version, classifier }: Coordinates): string {
  return [group, artifact, version, ...(classifier ? [classifier] : [])].join(':');
}
