import type { JavaFile } from '../java/java-file';
import type { Outline } from '../java/facts';
import { simpleName } from '../java/facts';
import type { Annotation } from '../java/model/annotation';
import type { Declaration } from '../java/model/declaration';
import type { Hierarchy } from '../java/model/hierarchy';
import { Program } from '../java/model/program';
import { declarationsIn } from '../java/model/source-index';
import { append, cached, compareText, unique } from '../support/collections';
import { AUTOWIRED, BEAN, INJECT, KNOWN_TYPES, MAPPER, RESOURCE, STEREOTYPES, VALUE } from './names';
import type { Platform } from './platform';
import type { Surroundings } from './surroundings';

const SURELY_NEEDED = new Set([...STEREOTYPES, AUTOWIRED, ...INJECT, ...RESOURCE, VALUE, BEAN, MAPPER].map(simpleName));

/** Whether a file's declarations are worth parsing at once. The others are parsed if something asks for them. */
export function mattersToSpring(outline: Outline): boolean {
  return outline.annotationNames.some((name) => SURELY_NEEDED.has(name));
}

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
    this.program = new Program(files, (from, to) => surroundings.canSee(from, to), KNOWN_TYPES);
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

  /** The files that may use one of these annotations, directly or through one of the project's own. */
  filesUsing(annotations: readonly string[]): JavaFile[] {
    const names = new Set(annotations.map(simpleName));
    const files = new Set<JavaFile>();
    for (const name of names) {
      for (const file of this.byAnnotation.get(name) ?? []) {
        files.add(file);
        if (!file.outline.hasAnnotationType) continue;
        for (const type of declarationsIn(file)) if (type.facts.kind === 'annotation') names.add(type.name);
      }
    }
    return [...files].sort((left, right) => compareText(left.path, right.path));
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
