import { posix } from 'node:path';
import picomatch from 'picomatch';
import { cached, groupBy, unique } from '../../support/collections';
import { type Json, type JsonFiles, objectIn, stringsIn } from './json';
import { type Package, packageNameOf, type Packages } from './packages';

/** A tsconfig with all that it extends. Its paths are relative to the project's root. */
export interface TsConfig {
  readonly path: string;
  readonly options: Json;
  /** A base that could not be read, so that an option which is not in `options` is not known. */
  readonly unread?: string;
  readonly bases: readonly string[];
  readonly files?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

const NAMES = ['tsconfig.json', 'jsconfig.json', 'tsconfig.base.json'];
const ANY_NAME = /(?:^|\/)[jt]sconfig[^/]*\.json$/;
const TSC_COMMAND = /\b(?:tsc|tsgo|ts-node|tsx|nest)\b[^&|;]*/g;
const PROJECT_FLAG = /\s(?:-[pPb]|--(?:project|build|tsconfig|path))[ =](\S+)/;
const SWITCH = /--(\w+)(?: (true|false)\b)?/g;

/** Finds the configurations under which a file may be compiled. */
export class TsConfigs {
  private readonly configs = new Map<string, TsConfig>();
  private readonly candidates = new Map<string, TsConfig[]>();
  private readonly matchers = new Map<readonly string[], (path: string) => boolean>();
  private readonly byFolder: ReadonlyMap<string, string[]>;

  constructor(
    private readonly files: JsonFiles,
    private readonly packages: Packages,
  ) {
    this.byFolder = groupBy(
      [...files.paths].filter((path) => ANY_NAME.test(path)),
      (path) => posix.dirname(path),
    );
  }

  /** The one that an editor would use comes first. Where none lists the file, the nearest one stands in. */
  covering(path: string): TsConfig[] {
    const candidates = cached(this.candidates, posix.dirname(path), () => this.candidatesFor(path));
    const covering = candidates.length > 1 ? candidates.filter((config) => this.covers(config, path)) : [];
    return covering.length > 0 ? covering : candidates.slice(0, 1);
  }

  /** The nearest config, those beside it that are no mere bases, and those that a script compiles with. */
  private candidatesFor(path: string): TsConfig[] {
    const [nearest] = this.files.above(path, NAMES);
    const beside = (nearest ? this.byFolder.get(posix.dirname(nearest))! : []).map((one) => this.read(one));
    const bases = new Set(beside.flatMap((config) => config.bases));
    const rivals = beside.filter((config) => config.path !== nearest && !bases.has(config.path));
    const scripted = this.packages.around(path).flatMap((owner) => this.scriptedIn(owner));
    return unique([...(nearest ? [this.read(nearest)] : []), ...rivals, ...scripted]).filter(
      ({ files, include }, _, all) => all.length === 1 || files?.length !== 0 || include,
    );
  }

  private scriptedIn({ folder, scripts }: Package): TsConfig[] {
    return scripts
      .flatMap((script) => script.match(TSC_COMMAND) ?? [])
      .flatMap((command) => {
        const named = PROJECT_FLAG.exec(command)?.[1];
        const path = this.existing(posix.join(folder, named ?? '.'));
        const given = command.startsWith('tsc') ? [...command.matchAll(SWITCH)] : [];
        const switches = Object.fromEntries(given.map(([, option, value]) => [option, value !== 'false']));
        // Given files, tsc reads no config.
        if (!named && given.length > 0 && /\s[^-\s]\S*\.[cm]?tsx?\b/.test(command)) {
          return { path: posix.join(folder, 'package.json'), options: switches, bases: [], include: [folder] };
        }
        if (!path || (!named && given.length === 0)) return [];
        const config = this.read(path);
        return given.length === 0 ? config : { ...config, options: { ...config.options, ...switches } };
      });
  }

  private covers({ path: home, files, include, exclude = [] }: TsConfig, path: string): boolean {
    const matches = (globs: readonly string[]): boolean =>
      cached(this.matchers, globs, () =>
        picomatch(
          globs.flatMap((glob) => [glob, posix.join(glob, '**')]),
          { dot: true },
        ),
      )(path);
    if (files?.includes(path)) return true;
    const folder = posix.dirname(home);
    const isIncluded = include ? matches(include) : !files && (folder === '.' || path.startsWith(`${folder}/`));
    return isIncluded && !(exclude.length > 0 && matches(exclude));
  }

  private read(path: string): TsConfig {
    return cached(this.configs, path, () => {
      const unreadable = { path, options: {}, bases: [], unread: path };
      // Ends the search in configs that extend each other.
      this.configs.set(path, unreadable);
      const json = this.files.read(path);
      return json ? this.withBases(path, json) : unreadable;
    });
  }

  private withBases(path: string, json: Json): TsConfig {
    const folder = posix.dirname(path);
    const parents = stringsIn(json.extends).map((name): TsConfig => {
      const found = this.locate(path, name);
      return found ? this.read(found) : { path: name, options: {}, bases: [], unread: name };
    });
    const own = { ...objectIn(json.compilerOptions) };
    if (typeof own.baseUrl === 'string') own.baseUrl = posix.join(folder, own.baseUrl);
    if (own.paths) own.pathsBase = folder;
    // An unread base may undo whatever the bases before it set.
    const trusted = parents.slice(
      Math.max(
        parents.findLastIndex(({ unread }) => unread),
        0,
      ),
    );
    const list = (key: 'files' | 'include' | 'exclude'): readonly string[] | undefined =>
      Array.isArray(json[key])
        ? stringsIn(json[key]).map((glob) =>
            glob.startsWith('${') ? glob.replace(/^\$\{\w+\}/, '**') : posix.join(folder, glob),
          )
        : parents.findLast((parent) => parent[key])?.[key];
    return {
      path,
      options: Object.assign({}, ...trusted.map(({ options }) => options), own),
      unread: trusted[0]?.unread,
      bases: parents.flatMap((parent) => [parent.path, ...parent.bases]),
      files: list('files'),
      include: list('include'),
      exclude: list('exclude'),
    };
  }

  private locate(child: string, name: string): string | undefined {
    if (name.startsWith('.')) return this.existing(posix.join(posix.dirname(child), name));
    const library = packageNameOf(name);
    const folder = this.packages.named(library)?.folder ?? this.packages.installed(child, library);
    if (folder === undefined) return undefined;
    const inside = name.slice(library.length);
    const { exports, tsconfig } = this.files.read(posix.join(folder, 'package.json')) ?? {};
    const exported = typeof exports === 'string' && !inside ? exports : objectIn(exports)[`.${inside}`];
    const [target = inside] = stringsIn(
      [exported, ...Object.values(objectIn(exported)), inside ? [] : tsconfig].flat(),
    );
    return this.existing(posix.join(folder, target));
  }

  private existing(place: string): string | undefined {
    const paths = place.endsWith('.json') ? [place] : [`${place}.json`, posix.join(place, 'tsconfig.json')];
    return paths.find((path) => this.files.paths.has(path) || this.files.read(path));
  }
}
