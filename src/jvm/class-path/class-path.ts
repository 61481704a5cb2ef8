import { cached, compareText, unique } from '../../support/collections';
import { decode, Unreadable } from '../../workspace/encoding';
import { joinPath, splitPath } from '../jars/archive';
import type { ClassFile } from '../jars/class-file';
import type { Jar, JarStore } from './jar-store';
import { notationOf, type Gap, type Library, type LibraryList } from './library';

export interface Resource {
  readonly library: Library;
  readonly path: string;
  readonly text: string;
}

interface Place {
  readonly jar: Jar;
  readonly library: Library;
  readonly order: number;
}

const CLASS = '.class';

/**
 * The libraries that a module's code runs with. It holds neither the JDK nor the modules of the project, which are
 * read as source. Names are binary names with dots. Nothing is opened before the first question.
 */
export class ClassPath {
  private list?: LibraryList;
  private opened?: ReadonlyMap<Jar, Place>;

  constructor(
    private readonly store: JarStore,
    private readonly findLibraries: () => LibraryList,
  ) {}

  /** In the order in which they are searched, with those that are missing or damaged. */
  get libraries(): readonly Library[] {
    return this.listed.libraries;
  }

  /** The paths of those that could be opened. */
  get readablePaths(): string[] {
    return [...this.places.values()].filter(({ jar }) => jar.isOpen).map(({ library }) => library.path);
  }

  /** Whether the list of libraries is whole, so that nothing can change their versions. It opens no jar. */
  get hasCertainVersions(): boolean {
    return this.listed.gaps.length === 0;
  }

  /** A jar that opens may still hold a damaged entry, which is added here when it is first read. */
  get gaps(): Gap[] {
    return [...this.listed.gaps, ...[...this.places.values()].flatMap((place) => this.gapAt(place) ?? [])];
  }

  /** Whether what is not found here does not exist. */
  get isComplete(): boolean {
    if (!this.hasCertainVersions) return false;
    for (const { fault } of this.places.keys()) if (fault) return false;
    return true;
  }

  /** The same object for every class path that has the jar. Undefined if it is absent or damaged: see `hasClass`. */
  findClass(name: string): ClassFile | undefined {
    const { places } = this;
    const { path, jars } = this.store.locateClass(name);
    return jars.some((jar) => places.has(jar)) ? this.placesOf(path)[0]?.jar.classAt(path) : undefined;
  }

  /** Undefined if it is not found, but the class path is not complete. */
  hasClass(name: string): boolean | undefined {
    return this.placesOf(pathOfClass(name)).length > 0 || (this.isComplete ? false : undefined);
  }

  /** The libraries that hold the class. It is loaded from the first. */
  librariesWith(className: string): Library[] {
    return this.placesOf(pathOfClass(className)).map(({ library }) => library);
  }

  /** The classes of a package, nested ones too, sorted. */
  classNamesIn(packageName: string, options: { readonly subpackages?: boolean } = {}): string[] {
    return this.pathsIn(packageName.replaceAll('.', '/'), { subfolders: options.subpackages })
      .filter((path) => path.endsWith(CLASS) && !path.includes('-'))
      .map((path) => path.slice(0, -CLASS.length).replaceAll('/', '.'));
  }

  /** Those of the classes whose constants name one of `targets`. The others are not parsed. */
  classesMentioning(names: readonly string[], targets: readonly string[]): ClassFile[] {
    const spellings = targets.flatMap((name) => [name, name.replaceAll('.', '/')]);
    return names.map(pathOfClass).flatMap((path) => {
      const jar = this.placesOf(path)[0]?.jar;
      const bytes = jar?.read(path);
      return (bytes && spellings.some((spelling) => bytes.includes(spelling)) && jar!.classAt(path)) || [];
    });
  }

  /** The paths of the files in a folder such as `META-INF/spring`, sorted. */
  pathsIn(folder: string, options: { readonly subfolders?: boolean } = {}): string[] {
    const { places, store } = this;
    const paths = (options.subfolders ? store.foldersFrom(folder) : [folder]).flatMap((own) =>
      store
        .holdersOf(own)
        .flatMap((jar) => (places.has(jar) ? jar.filesIn(own).map((name) => joinPath(own, name)) : [])),
    );
    return unique(paths).sort(compareText);
  }

  /** The file at a path such as `META-INF/spring.factories` in each library that has one, in order. */
  resources(path: string): Resource[] {
    return this.placesOf(path).flatMap(({ jar, library }) => {
      const bytes = jar.read(path);
      return bytes ? { library, path, text: textOf(bytes) } : [];
    });
  }

  private get listed(): LibraryList {
    return (this.list ??= this.findLibraries());
  }

  private get places(): ReadonlyMap<Jar, Place> {
    if (!this.opened) {
      const places = new Map<Jar, Place>();
      for (const [order, library] of this.libraries.entries()) {
        const jar = this.store.open(library.path);
        cached(places, jar, () => ({ jar, library, order }));
      }
      this.opened = places;
    }
    return this.opened;
  }

  private placesOf(path: string): Place[] {
    const { places } = this;
    return this.store
      .holdersOf(splitPath(path)[0])
      .flatMap((jar) => (places.has(jar) && jar.has(path) ? places.get(jar)! : []))
      .sort((left, right) => left.order - right.order);
  }

  private gapAt({ jar: { fault }, library }: Place): Gap | undefined {
    if (!fault) return undefined;
    const subject = library.coordinates ? notationOf(library.coordinates) : library.path;
    const message =
      fault.kind === 'damaged'
        ? `${library.path} is damaged: ${fault.cause}`
        : `${library.coordinates ? 'the jar of ' : ''}${subject} is missing`;
    const { refetch } = library;
    const nextStep = refetch
      ? `Delete it, then ${refetch}.`
      : `Put ${fault.kind === 'damaged' ? 'a whole copy' : 'the file'} at ${library.path}.`;
    return { kind: fault.kind, subject, message, nextStep };
  }
}

function pathOfClass(name: string): string {
  return name.replaceAll('.', '/') + CLASS;
}

function textOf(bytes: Buffer): string {
  try {
    return decode(bytes).text;
  } catch (error) {
    if (error instanceof Unreadable) return bytes.toString('latin1');
    throw error;
  }
}
