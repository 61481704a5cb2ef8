import { cached, groupBy } from '../../support/collections';
import type { Layout } from '../packages/layout';
import type { FileFacts, Name } from '../syntax/facts';
import { Origins } from './origins';
import type { ProjectClass } from './project-class';
import { isModule, type Sources } from './sources';

const classesByFile = new WeakMap<FileFacts, ProjectClass[]>();

function classesIn(file: FileFacts): ProjectClass[] {
  return cached(classesByFile, file, () => file.classes.map((facts) => ({ ...facts, file })));
}

/** The classes of the project, and which of them a name means in a file. */
export class Symbols {
  readonly classes: readonly ProjectClass[];
  readonly origins: Origins;
  private readonly byName: ReadonlyMap<string, ProjectClass[]>;

  constructor(
    readonly sources: Sources,
    readonly layout: Layout,
    /** Whether a module is a container's and exports this decorator. */
    offers: (module: string, name: string) => boolean,
  ) {
    this.origins = new Origins(layout, sources, offers);
    this.classes = sources.files.flatMap(classesIn);
    this.byName = groupBy(this.classes, ({ name }) => name);
  }

  /** The class that a name means. Of several with that name in one file, the last one that starts before `offset`. */
  classNamed(file: FileFacts, name: Name | undefined, offset = Infinity): ProjectClass | undefined {
    const origin = name && this.origins.of(file, name);
    const home = origin?.kind === 'project' ? this.sources.factsOf(origin.module) : undefined;
    const namesakes = home ? this.classesSpelled(origin!.name).filter((one) => one.file === home) : [];
    return namesakes.findLast(({ start }) => home !== file || start < offset) ?? namesakes[0];
  }

  /** The class that a file declares under this name. */
  classIn(file: FileFacts, name: string): ProjectClass | undefined {
    return this.classesSpelled([name]).find((one) => one.file === file);
  }

  /** The classes that a name may mean, going by its spelling where an import cannot be followed. */
  classesPossiblyNamed(file: FileFacts, name: Name): readonly ProjectClass[] {
    const origin = this.origins.of(file, name);
    const spelled = this.classesSpelled(
      origin.name.at(-1) === 'default' && origin.kind !== 'project' ? name : origin.name,
    );
    if (spelled.length === 0) return spelled;
    if (origin.kind === 'project') {
      const own = spelled.filter((one) => one.file.path === origin.module);
      return own.length > 0 ? own : spelled;
    }
    if (origin.kind === 'global') return spelled.filter((one) => !isModule(one.file));
    const { packages } = this.layout;
    const isLibrary = origin.kind === 'package' && packages.isLibrary(file.path, origin.module);
    return isLibrary ? [] : spelled;
  }

  classesSpelled(name: Name): readonly ProjectClass[] {
    return this.byName.get(name.at(-1) ?? '') ?? [];
  }
}
