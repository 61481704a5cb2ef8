import { type Annotated, simpleName } from '../jvm/java/facts';
import type { JavaFile } from '../jvm/java/java-file';
import type { Annotation } from '../jvm/java/model/annotation';
import type { Declaration } from '../jvm/java/model/declaration';
import type { Hierarchy } from '../jvm/java/model/hierarchy';
import { Program } from '../jvm/java/model/program';
import { declarationsIn } from '../jvm/java/model/source-index';
import { append, cached, compareText, unique } from '../support/collections';
import { KNOWN_TYPES } from './names';
import type { Platform } from './platform';
import type { Surroundings } from './surroundings';

/** The Java files of one state of the project, in their surroundings. */
export class Codebase {
  readonly program: Program;
  readonly hierarchy: Hierarchy;
  private readonly byAnnotation = new Map<string, JavaFile[]>();
  private readonly memos = new Map<unknown, unknown>();

  constructor(
    readonly files: readonly JavaFile[],
    readonly surroundings: Surroundings,
  ) {
    this.program = new Program(
      files,
      (from, to) => surroundings.canSee(from, to),
      KNOWN_TYPES,
      (name) => surroundings.isImported(name),
    );
    this.hierarchy = this.program.hierarchy;
    for (const file of files) for (const name of file.outline.annotationNames) append(this.byAnnotation, name, file);
  }

  /** The one result of `compute` for this state of the project. */
  once<Value>(compute: (codebase: Codebase) => Value): Value {
    return cached(this.memos, compute, () => compute(this)) as Value;
  }

  platformOf({ file }: { readonly file: JavaFile }): Platform {
    return this.surroundings.platform(file.path);
  }

  isTest({ file }: { readonly file: JavaFile }): boolean {
    return this.surroundings.isTest(file.path);
  }

  /** The simple names of these annotations, and of the project's own that may carry one of them. */
  namesFor(annotations: readonly string[]): ReadonlySet<string> {
    const names = new Set(annotations.map(simpleName));
    for (const name of names) {
      for (const file of this.byAnnotation.get(name) ?? []) {
        if (!file.outline.hasAnnotationType) continue;
        for (const type of declarationsIn(file)) if (type.facts.kind === 'annotation') names.add(type.name);
      }
    }
    return names;
  }

  /** The files that may use one of these annotations, directly or through one of the project's own. */
  filesUsing(annotations: readonly string[]): JavaFile[] {
    const files = unique([...this.namesFor(annotations)].flatMap((name) => this.byAnnotation.get(name) ?? []));
    return files.sort((left, right) => compareText(left.path, right.path));
  }

  /** The class's annotations, with those that they carry. */
  annotationsOf(type: Declaration): readonly Annotation[] {
    return this.program.withMeta(this.program.annotationsOf(type));
  }

  /** Each use of these annotations on a type outside tests, repeated ones unwrapped from their container. */
  annotatedTypes(...names: string[]): { type: Declaration; annotation: Annotation }[] {
    return this.filesUsing(names)
      .filter((file) => !this.isTest({ file }))
      .flatMap(declarationsIn)
      .filter((type) => type.facts.kind !== 'annotation')
      .flatMap((type) =>
        unique(this.annotationsOf(type))
          .filter((annotation) => names.includes(annotation.name))
          .flatMap((annotation) => {
            const repeated = annotation.values('value').flatMap((value) => value.annotation ?? []);
            return repeated.length > 0 ? repeated : [annotation];
          })
          .map((annotation) => ({ type, annotation })),
      );
  }
}

/** A test by simple name, which spares resolving the many annotations that cannot matter. */
export function mayCarry({ annotations }: Annotated, names: ReadonlySet<string>): boolean {
  return annotations.some(({ name }) => names.has(simpleName(name)));
}
