import type { BuildModule } from '../../jvm/modules/model';
import { nestedIn } from '../../jvm/symbols/annotations';
import type { Hierarchy } from '../../jvm/symbols/hierarchy';
import { simpleName } from '../../jvm/symbols/names';
import { Program, type SourceFile } from '../../jvm/symbols/program';
import type { Annotation, CodeFile, Declared, TypeSymbol } from '../../jvm/symbols/symbols';
import type { Libraries } from '../../libraries/libraries';
import { append, cached, compareText, flatMap, groupBy, mapDefined, unique } from '../../support/collections';
import { Derivable } from '../../support/memo';
import type { Platform } from './platform';
import type { ProjectSetup } from './setup';

const composedBySetup = new WeakMap<ProjectSetup, ReadonlyMap<string, ReadonlySet<string>>>();

/** One state of the project's sources, with the setup around them. */
export class Codebase extends Derivable {
  readonly program: Program;
  readonly hierarchy: Hierarchy;
  readonly libraries: Libraries;
  private readonly byAnnotation = new Map<string, SourceFile[]>();

  constructor(
    readonly files: readonly SourceFile[],
    readonly setup: ProjectSetup,
  ) {
    super();
    this.program = new Program(files, setup);
    this.hierarchy = this.program.hierarchy;
    this.libraries = setup.libraries;
    for (const file of files) for (const name of file.outline.annotationNames) append(this.byAnnotation, name, file);
  }

  platformOf({ file }: { readonly file: CodeFile }): Platform {
    return this.setup.platform(file.path);
  }

  isTest({ file }: { readonly file: CodeFile }): boolean {
    return this.setup.isTest(file.path);
  }

  /** The simple names of these annotations, and of those that may carry one of them. */
  namesFor(annotations: readonly string[]): ReadonlySet<string> {
    const names = new Set(annotations.map(simpleName));
    for (const [name, carried] of this.composedInLibraries) {
      if (annotations.some((one) => carried.has(one))) names.add(name);
    }
    for (const name of names) {
      for (const file of this.byAnnotation.get(name) ?? []) {
        if (!file.outline.hasAnnotationType) continue;
        for (const type of this.program.source(file).types) if (type.kind === 'annotation') names.add(type.name);
      }
    }
    return names;
  }

  /** The library annotations in use that carry others, by their simple names. No phase adds one. */
  private get composedInLibraries(): ReadonlyMap<string, ReadonlySet<string>> {
    return cached(composedBySetup, this.setup, () => {
      const composed = new Map<string, Set<string>>();
      for (const [name, files] of this.setup.readsJars ? this.byAnnotation : []) {
        const meanings = files.map((file) => this.program.resolveTopLevel(name, file));
        const types = unique(
          mapDefined(meanings, (type) => (type.declaration ? undefined : this.program.composed({ type }))),
        );
        const carried = types.flatMap((type) => this.program.withMeta(type.annotations));
        if (carried.length > 0) composed.set(name, new Set(carried.map((annotation) => annotation.name)));
      }
      return composed;
    });
  }

  /** The files that may use one of these annotations, directly or through one of the project's own. */
  filesUsing(annotations: readonly string[]): SourceFile[] {
    const files = unique(flatMap(this.namesFor(annotations), (name) => this.byAnnotation.get(name) ?? []));
    return files.sort((left, right) => compareText(left.path, right.path));
  }

  typesUsing(annotations: readonly string[]): TypeSymbol[] {
    return this.program.typesIn(this.filesUsing(annotations));
  }

  /** The class's annotations, with those that they carry. */
  annotationsOf(type: TypeSymbol): readonly Annotation[] {
    return this.program.withMeta(type.annotations);
  }

  /** Each use of these annotations on a type outside tests, repeated ones unwrapped from their container. */
  annotatedTypes(...names: string[]): { type: TypeSymbol; annotation: Annotation }[] {
    return this.program
      .typesIn(this.filesUsing(names).filter((file) => !this.isTest({ file })))
      .filter((type) => type.kind !== 'annotation')
      .flatMap((type) =>
        unique(this.annotationsOf(type))
          .filter((annotation) => names.includes(annotation.name))
          .flatMap((annotation) => {
            const repeated = nestedIn(annotation, 'value');
            return repeated.length > 0 ? repeated : [annotation];
          })
          .map((annotation) => ({ type, annotation })),
      );
  }
}

export function filesByModule({ files, setup }: Codebase): ReadonlyMap<BuildModule, readonly SourceFile[]> {
  return groupBy(files, ({ path }) => setup.build.moduleOf(path));
}

/** A test by simple name, which spares resolving the many annotations that cannot matter. */
export function mayCarry({ annotations }: Declared, names: ReadonlySet<string>): boolean {
  return annotations.some((annotation) => names.has(annotation.simpleName));
}
