import { append, cached, flatMap } from '../../support/collections';
import { Derivable, Memo } from '../../support/memo';
import { Hierarchy, type LibraryTypes, type TypeFinder } from './hierarchy';
import { simpleName } from './names';
import type { Annotation, Body, CodeFile, TypeName, TypeSymbol, TypeUse } from './symbols';
import { type WordFilter, WordIndex } from './word-filter';

/** What a language gives for each of its files. It is shared by every state of the project in which it is unchanged. */
export interface SourceFile extends CodeFile {
  readonly text: string;
  readonly words: WordFilter;
  /** Whether what has been read of it so far has a syntax error. */
  readonly isBroken: boolean;
  /** Parses its declarations, if that has not been done. */
  parses(): boolean;
  bind(program: Program): BoundFile;
}

/** As the target of an assignment, or as an operand of `==` or `!=`. */
export type WordUsage = 'write' | 'comparison';

/** A source file whose names are resolved in one program. */
export interface BoundFile {
  /** Nested ones included. Listing them does not parse the file. */
  readonly types: readonly TypeSymbol[];
  /** The innermost type whose body holds the offset. */
  typeAt(offset: number): TypeSymbol | undefined;
  bodyAt(offset: number): Body | undefined;
  /** The innermost annotation of a type, member or parameter that holds the offset. */
  annotationAt(offset: number): Annotation | undefined;
  /** What a name means at the top level. This does not parse the file. */
  resolve(written: string): TypeName;
  resolveAt(written: string, offset: number): TypeName;
  /** The bodies that may use an identifier, or may use it in this way. */
  bodiesWith(word: string, usage?: WordUsage): Body[];
  /** The fields and methods of its local and anonymous classes, in bodies that use an annotation of these simple names. */
  localMembers(
    annotationNames: readonly string[],
  ): { readonly name: string; readonly owner: TypeSymbol; readonly annotation: Annotation }[];
}

export interface UseSite extends TypeUse {
  readonly file: SourceFile;
}

/** What lies around the sources. */
export interface Dependencies extends LibraryTypes {
  /** Whether the types of file `to` are on the class path of file `from`. */
  canSee(from: string, to: string): boolean;
  /** One object for all files that have the same class path. */
  sourceSetOf(path: string): object;
  /** Whether a library annotation is understood without the annotations that it carries. */
  isModelled(annotation: string): boolean;
  /** Whether some file imports a name, which shows that a library has it. */
  isImported(fullName: string): boolean;
}

/** One state of the project's sources. It finds files by their outlines, so that only those found need parsing. */
export class Program extends Derivable implements TypeFinder {
  readonly hierarchy: Hierarchy;
  /** The simple names of all nested types. */
  readonly nestedNames = new Set<string>();
  private readonly bound = new Memo((file: CodeFile): BoundFile => (file as SourceFile).bind(this));
  private readonly byType = new Map<string, SourceFile[]>();
  private readonly bySupertype = new Map<string, SourceFile[]>();
  private readonly byWord = new Map<string, readonly SourceFile[]>();
  private readonly bodiesByWord = new Map<string, readonly Body[]>();
  private readonly visible = new Map<object, Map<readonly SourceFile[], readonly SourceFile[]>>();
  private readonly usesByName = new Map<string, readonly UseSite[]>();
  private wordIndex?: WordIndex<SourceFile>;
  private users?: Map<string, SourceFile[]>;

  constructor(
    readonly files: readonly SourceFile[],
    readonly dependencies: Dependencies,
  ) {
    super();
    this.hierarchy = new Hierarchy(this, dependencies);
    for (const file of files) {
      const { typeNames, fullTypeNames, supertypeNames } = file.outline;
      for (const name of fullTypeNames) append(this.byType, name, file);
      for (const name of typeNames) if (name.includes('.')) this.nestedNames.add(simpleName(name));
      for (const name of supertypeNames) {
        if (this.bySupertype.get(name)?.at(-1) !== file) append(this.bySupertype, name, file);
      }
    }
  }

  /** `file` is one of the program's sources. */
  source(file: CodeFile): BoundFile {
    return this.bound.get(file);
  }

  typesIn(files: readonly CodeFile[]): TypeSymbol[] {
    return flatMap(files, (file) => this.source(file).types);
  }

  /** The project's type that file `from` means by a full name. Several modules may each declare one. */
  find(fullName: string, from: string, mustBeVisible = false): TypeSymbol | undefined {
    const files = this.byType.get(fullName);
    const file = files && (mustBeVisible || files.length > 1 ? this.nearest(files, from, mustBeVisible) : files[0]);
    return file && this.source(file).types.find((type) => type.fullName === fullName);
  }

  private nearest(files: readonly SourceFile[], from: string, mustBeVisible: boolean): SourceFile | undefined {
    const visible = this.visibleAmong(files, from);
    const rivals = visible.length > 0 || mustBeVisible ? visible : files;
    if (rivals.length < 2) return rivals[0];
    return rivals.toSorted((left, right) => sharedPrefix(right.path, from) - sharedPrefix(left.path, from))[0];
  }

  private visibleAmong(files: readonly SourceFile[], from: string): readonly SourceFile[] {
    const { dependencies } = this;
    const known = cached(this.visible, dependencies.sourceSetOf(from), () => new Map());
    return cached(known, files, () => files.filter((file) => dependencies.canSee(from, file.path)));
  }

  /** What a name means at the top level of a file. Where an import says it, the file need not be bound. */
  resolveTopLevel(written: string, file: SourceFile): TypeName {
    const name = file.outline.imports.find(({ simpleName }) => simpleName === written)?.name;
    return name ? { name, declaration: this.find(name, file.path) } : this.source(file).resolve(written);
  }

  /** The project's declaration of a type, or else a library's. Undefined if there is no jar with it. */
  classOf(type: TypeName): TypeSymbol | undefined {
    return this.hierarchy.classOf(type);
  }

  /** The project's types with this simple name. */
  typesNamed(name: string): TypeSymbol[] {
    const files = this.filesMentioning(name).filter(({ outline }) =>
      outline.typeNames.some((one) => simpleName(one) === name),
    );
    return this.typesIn(files).filter((type) => type.name === name);
  }

  /** The declaration of an annotation that means what the annotations on that declaration do. */
  composed({ type }: Pick<Annotation, 'type'>): TypeSymbol | undefined {
    return type.declaration ?? (this.dependencies.isModelled(type.name) ? undefined : this.classOf(type));
  }

  filesExtending(name: string): readonly SourceFile[] {
    return this.bySupertype.get(name) ?? [];
  }

  filesMentioning(word: string): readonly SourceFile[] {
    return cached(this.byWord, word, () =>
      (this.wordIndex ??= new WordIndex(this.files)).filesThatMayHave(word).filter((file) => file.mentions(word)),
    );
  }

  /** The bodies in all files that may use an identifier, or may use it in this way. */
  bodiesWith(word: string, usage?: WordUsage): readonly Body[] {
    return cached(this.bodiesByWord, `${usage} ${word}`, () =>
      this.filesMentioning(word).flatMap((file) => this.source(file).bodiesWith(word, usage)),
    );
  }

  /** The uses of any type with this simple name. */
  usesOf(name: string): readonly UseSite[] {
    if (!this.users) {
      this.users = new Map();
      for (const file of this.files) {
        for (const use of file.outline.uses) {
          const key = simpleName(use.name);
          if (this.users.get(key)?.at(-1) !== file) append(this.users, key, file);
        }
      }
    }
    return cached(this.usesByName, name, () =>
      flatMap(this.users!.get(name) ?? [], (file) =>
        file.outline.uses
          .filter((use) => use.name.endsWith(name) && simpleName(use.name) === name)
          .map((use) => ({ kind: use.kind, name: use.name, offset: use.offset, file })),
      ),
    );
  }

  /** The annotations with those that they carry, nearest first. */
  withMeta(annotations: readonly Annotation[]): readonly Annotation[] {
    if (!annotations.some((annotation) => this.composed(annotation))) return annotations;
    const all = [...annotations];
    const seen = new Set<TypeSymbol>();
    for (const annotation of all) {
      const declaration = this.composed(annotation);
      if (!declaration || seen.has(declaration)) continue;
      seen.add(declaration);
      all.push(...declaration.annotations);
    }
    return all;
  }
}

function sharedPrefix(left: string, right: string): number {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length++;
  return length;
}
