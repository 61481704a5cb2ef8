import { posix } from 'node:path';
import { cached } from '../../support/collections';
import { isJavaScript } from '../syntax/file-kinds';
import { type Json, type JsonFiles, objectIn, stringsIn } from './json';
import { packageNameOf, type Packages } from './packages';

/** What the tsconfig says about a file. Without one, the settings that the containers ask for are assumed. */
export interface CompilerSettings {
  /** The file whose settings rule parameter decorators out, if one does. */
  readonly forbidsParameterDecorators?: string;
  readonly parameterProperties: boolean;
  readonly emitsMetadata: boolean;
  /** A field without a value is set to undefined, as under `useDefineForClassFields`. */
  readonly definesFields: boolean;
  /** Types must be imported with `type`. */
  readonly marksTypeImports: boolean;
  readonly baseUrl?: string;
  /** Patterns of `paths`, with targets relative to the project's root. */
  readonly aliases: readonly (readonly [string, readonly string[]])[];
}

interface Config {
  readonly options: Json;
  /** Part of it lies outside the project or is damaged, so a missing option proves nothing. */
  readonly isPartial: boolean;
}

const UNKNOWN: Config = { options: {}, isPartial: true };
const BABEL_CONFIGS = ['.babelrc', '.babelrc.json', '.babelrc.js'].concat(
  ['json', 'js', 'cjs', 'mjs'].map((ending) => `babel.config.${ending}`),
);

export class CompilerConfigs {
  private readonly settings = new Map<string, CompilerSettings>();

  constructor(
    private readonly files: JsonFiles,
    private readonly packages: Packages,
  ) {}

  of(path: string): CompilerSettings {
    return cached(this.settings, `${isJavaScript(path)} ${posix.dirname(path)}`, () => this.settingsOf(path));
  }

  private settingsOf(path: string): CompilerSettings {
    const [file] = this.files.above(path, ['tsconfig.json', 'jsconfig.json', 'tsconfig.base.json']);
    const { options, isPartial } = file ? this.read(this.delegateOf(file), []) : UNKNOWN;
    const isOn = (option: string): boolean => (options[option] ?? isPartial) === true;
    const baseUrl = stringsIn(options.baseUrl)[0];
    const base = baseUrl ?? stringsIn(options.pathsBase)[0] ?? '.';
    const isOldTarget = /^es(?:[356]|201\d|202[01])$/i.test(String(options.target));
    const compilerObjects = isOn('experimentalDecorators') ? undefined : file;
    const babel = isJavaScript(path) ? this.files.above(path, BABEL_CONFIGS)[0] : undefined;
    return {
      forbidsParameterDecorators: babel ? this.unlessItHasPlugin(babel) : compilerObjects,
      parameterProperties: !isJavaScript(path) && options.erasableSyntaxOnly !== true,
      emitsMetadata: !isJavaScript(path) && isOn('emitDecoratorMetadata'),
      definesFields: (options.useDefineForClassFields ?? !isOldTarget) === true,
      marksTypeImports: options.isolatedModules === true || options.verbatimModuleSyntax === true,
      baseUrl,
      aliases: Object.entries(objectIn(options.paths)).map(([pattern, targets]) => [
        pattern,
        stringsIn(targets).map((target) => posix.join(base, target)),
      ]),
    };
  }

  /** Babel drops parameter decorators unless a plugin handles them. */
  private unlessItHasPlugin(config: string): string | undefined {
    return /parameter-decorator|typescript-metadata/.test(this.files.workspace.read(config) ?? '') ? undefined : config;
  }

  /** A config with `"files": []` only points at those that compile something. */
  private delegateOf(path: string): string {
    const { files, references } = this.files.read(path) ?? {};
    if (!Array.isArray(files) || files.length > 0 || !Array.isArray(references)) return path;
    const folder = posix.dirname(path);
    const targets = stringsIn(references.map((one) => objectIn(one).path)).map((one) => posix.join(folder, one));
    return targets.find((target) => posix.dirname(target) === folder && this.files.paths.has(target)) ?? path;
  }

  private read(path: string | undefined, children: readonly string[]): Config {
    const json = path && !children.includes(path) ? this.files.read(path) : undefined;
    if (!path || !json) return UNKNOWN;
    const folder = posix.dirname(path);
    const parents = stringsIn(json.extends).map((name) => this.read(this.locate(folder, name), [...children, path]));
    const own = { ...objectIn(json.compilerOptions) };
    if (typeof own.baseUrl === 'string') own.baseUrl = posix.join(folder, own.baseUrl);
    if (own.paths) own.pathsBase = folder;
    return {
      options: Object.assign({}, ...parents.map(({ options }) => options), own),
      isPartial: parents.some(({ isPartial }) => isPartial),
    };
  }

  private locate(folder: string, name: string): string | undefined {
    const owner = this.packages.named(packageNameOf(name));
    const target = owner ? posix.join(owner.folder, name.slice(owner.name!.length)) : posix.join(folder, name);
    return [target, `${target}.json`, posix.join(target, 'tsconfig.json')].find((one) => this.files.paths.has(one));
  }
}
