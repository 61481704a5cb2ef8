import { posix } from 'node:path';
import { append } from '../../support/collections';
import type { Layout } from '../packages/layout';
import type { FileFacts, Link } from '../syntax/facts';
import { extend, loadedModule, type Reference } from '../syntax/flow-facts';
import { isModule, type Sources } from './sources';

/** A place in a file. A module's exports are the members of the root `MODULE`. */
export interface Holder extends Reference {
  readonly file: FileFacts;
}

export const MODULE = ':module';

/** Where an import leads that cannot be followed. It is matched by the name that it imports. */
const LOST = '?';
const ASSET = /\.(?:json|s?css|less|svg|png|html|txt|md|node|wasm)(?:\?|$)/;

/** Follows values from one file to another through exports and imports. */
export class ModuleLinks {
  /** By `module#export`, where that export arrives. An empty export is the whole module. */
  private readonly importers = new Map<string, Holder[]>();
  private readonly computedLoads: (Holder & { readonly prefix: string })[] = [];

  constructor(
    private readonly sources: Sources,
    private readonly layout: Layout,
  ) {
    for (const file of sources.files) {
      for (const [local, link] of file.imports) this.link(link, { file, root: local, path: [] });
      for (const [name, link] of file.exports) {
        if ('source' in link) this.link(link, { file, root: MODULE, path: [name] });
      }
      for (const source of file.starExports) this.link({ source, imported: '*' }, { file, root: MODULE, path: [] });
      for (const source of file.loads) {
        const holder = { file, root: loadedModule(source), path: [] };
        if (!source.endsWith('*')) this.link({ source, imported: '*' }, holder);
        else this.computedLoads.push({ ...holder, prefix: this.prefixOf(file, source.slice(0, -1)) });
      }
    }
  }

  /** Where a value arrives that is exported, or that a script without exports declares. */
  forward({ file, root, path }: Holder): Holder[] {
    if (root === MODULE) return this.importersOf(file, path);
    if (root.includes('@') || (path.length > 0 && !/^(?:module|exports)$/.test(root))) return [];
    const name = [root, ...path];
    const exported = [...file.exports].flatMap(([as, link]) =>
      'local' in link && link.local.every((step, at) => step === name[at])
        ? [[as, ...name.slice(link.local.length)]]
        : [],
    );
    const commonJs = name.slice(name[0] === 'module' ? 1 : 0);
    if (commonJs[0] === 'exports') exported.push(commonJs.length > 1 ? commonJs.slice(1) : ['default']);
    const sharing = !isModule(file) && file.declarations.has(root) ? this.sources.files : [];
    return [
      ...exported.map((steps) => ({ file, root: MODULE, path: steps })),
      ...sharing
        .filter((other) => !other.imports.has(root) && !other.declarations.has(root) && other.text.includes(root))
        .map((other) => ({ file: other, root, path })),
    ];
  }

  /** Where an imported value comes from: places in the project, or the name of a module outside it. */
  backward({ file, root, path }: Holder): Holder[] | string | undefined {
    if (root !== MODULE) {
      if (path.length > 0) return undefined;
      const loaded = root.startsWith(loadedModule(''))
        ? { source: root.slice(loadedModule('').length), imported: '*' }
        : undefined;
      const link = file.imports.get(root) ?? loaded;
      return link && this.through(file, link, path);
    }
    if (path.length === 0) return undefined;
    const [name = '', ...rest] = path;
    const own = file.exports.get(name);
    if (own) {
      return 'local' in own
        ? [{ file, root: own.local[0]!, path: [...own.local.slice(1), ...rest] }]
        : this.through(file, own, rest);
    }
    return this.throughStars(file, path);
  }

  /** The file that `export *` takes a name from. Only if there is none can it come from a library. */
  private throughStars(start: FileFacts, path: readonly string[]): Holder[] | string {
    const barrels = new Set([start]);
    let library: string | undefined;
    for (const file of barrels) {
      if (file.exports.has(path[0]!)) return [{ file, root: MODULE, path }];
      for (const source of file.starExports) {
        const next = this.sources.factsOf(this.layout.locate(file.path, source) ?? '');
        if (next) barrels.add(next);
        else library ??= source;
      }
    }
    return library ?? [];
  }

  private through(file: FileFacts, { source, imported }: Link, rest: readonly string[]): Holder[] | string {
    const path = imported === '*' ? rest : [imported, ...rest];
    const target = this.sources.factsOf(this.layout.locate(file.path, source) ?? '');
    if (target) return [{ file: target, root: MODULE, path }];
    const namesakes = this.layout.packages.isLibrary(file.path, source)
      ? []
      : this.sources.files.filter(({ exports }) => path[0] !== 'default' && exports.has(path[0]!));
    return namesakes.length > 0 ? namesakes.map((other) => ({ file: other, root: MODULE, path })) : source;
  }

  private link({ source, imported }: Link, holder: Holder): void {
    const { path } = holder.file;
    const target = this.layout.locate(path, source);
    if (!target && (ASSET.test(source) || this.layout.packages.isLibrary(path, source))) return;
    const name = imported === '*' ? '' : imported === 'default' && !target ? holder.root : imported;
    append(this.importers, `${target ?? LOST}#${name}`, holder);
  }

  /** A name that is computed altogether may be any file of the package. */
  private prefixOf({ path }: FileFacts, start: string): string {
    const prefix = start.startsWith('.')
      ? posix.join(posix.dirname(path), start)
      : `${this.layout.packages.owning(path)?.folder ?? '.'}/`;
    return prefix.replace(/^\.\/?$/, '');
  }

  private importersOf(file: FileFacts, path: readonly string[]): Holder[] {
    const [name = '', ...rest] = path;
    const under = (key: string): Holder[] => this.importers.get(key) ?? [];
    const own = name === 'default' ? file.exports.get(name) : undefined;
    const spelling = own && 'local' in own ? own.local[0]! : name;
    const whole = [
      ...under(`${file.path}#`),
      ...under(`${LOST}#`).filter((holder) => holder.root !== MODULE && holder.file.text.includes(name)),
      ...this.computedLoads.filter(({ prefix }) => file.path.startsWith(prefix)),
    ];
    const at = (holder: Holder, steps: readonly string[]): Holder => ({
      ...extend(holder, ...steps),
      file: holder.file,
    });
    return [
      ...[...under(`${file.path}#${name}`), ...under(`${LOST}#${spelling}`)].map((holder) => at(holder, rest)),
      // `export *` leaves the default export out, and `require` may give it in place of the module.
      ...whole
        .filter(({ root, path }) => name !== 'default' || root !== MODULE || path.length > 0)
        .map((holder) => at(holder, path)),
      ...(name === 'default'
        ? under(`${file.path}#`)
            .filter(({ root }) => root !== MODULE)
            .map((holder) => at(holder, rest))
        : []),
    ];
  }
}
