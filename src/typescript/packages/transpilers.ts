import { posix } from 'node:path';
import { cached, groupBy } from '../../support/collections';
import { isJavaScript } from '../syntax/file-kinds';
import { foldersAbove, type JsonFiles, objectIn, stringsIn } from './json';
import type { Packages } from './packages';

/** A tool other than tsc that may compile a file, and what it does with decorators. The tests run each of them. */
export interface Transpiler {
  readonly name: 'Babel' | 'SWC' | 'esbuild';
  /** The file that shows that it is in use. */
  readonly seenIn: string;
  /** Which decorators on constructor parameters reach the output. */
  readonly parameterDecorators: 'all' | 'without-default' | 'none';
  readonly emitsMetadata: boolean;
}

/** A configuration file, or a script in a manifest, without its comments. */
interface Setting {
  readonly path: string;
  readonly text: string;
}

const BABEL_CONFIG = /(?:^|\/)(?:\.babelrc|babel\.config)(?:\.\w+)?$/;
const TOOL_CONFIG =
  /(?:^|\/)(?:\.swcrc|nest-cli\.json|\.?(?:webpack|rspack|rollup|vite|jest|mocharc|tsup|gulpfile|esbuild|build|serverless)[\w.-]*\.(?:[cm]?[jt]s|json|ya?ml))$/;
const COMMENT = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|\/\/.*|\/\*[^]*?\*\//g;
const STRING = /(?<=['"`])[@.\w][\w@./:-]*(?=['"`])/g;

/** Frameworks that compile TypeScript with Babel without any configuration. */
const BABEL_INSIDE = ['expo', 'react-native', 'react-scripts'];
const BABEL_TYPESCRIPT = /(?:preset|transform)-typescript|['"](?:@babel\/)?typescript['"]/;
const METADATA_PLUGIN = /transform-typescript-metadata/;
/** It passes over parameter properties, and TypeScript's preset drops the imports that it needs. */
const JAVASCRIPT_PLUGIN = /parameter-decorator/;
const ON_ESBUILD = /\besbuild|(?<![\w.,{|(])(?:tsx|tsup|tsdown|vite|vitest|wrangler)(?![\w'"},.*])/;

/** Finds the transpilers that the configuration files and scripts around a file name. */
export class Transpilers {
  private readonly byFolder: ReadonlyMap<string, string[]>;
  private readonly settings = new Map<string, Setting[]>();
  private readonly found = new Map<string, Transpiler[]>();

  constructor(
    private readonly files: JsonFiles,
    private readonly packages: Packages,
  ) {
    const configs = [...files.paths].filter((path) => BABEL_CONFIG.test(path) || TOOL_CONFIG.test(path));
    this.byFolder = groupBy(
      configs,
      (path) => posix.dirname(path).replace(/(?:^|\/)(?:config|scripts|tools)$/, '') || '.',
    );
  }

  of(path: string): readonly Transpiler[] {
    const folders = foldersAbove(path).filter((folder) => this.settingsIn(folder).length > 0);
    return cached(this.found, `${isJavaScript(path)} ${folders[0]}`, () => {
      const settings = folders.flatMap((folder) => this.settingsIn(folder));
      return [this.babel(path, settings), swc(settings), esbuild(settings)].filter((one) => one !== undefined);
    });
  }

  private settingsIn(folder: string): Setting[] {
    return cached(this.settings, folder, () => {
      const manifest = posix.join(folder, 'package.json');
      const { scripts, babel, jest } = this.files.read(manifest) ?? {};
      const inManifest = [...stringsIn(Object.values(objectIn(scripts))), JSON.stringify(jest ?? {})];
      return [
        ...(this.byFolder.get(folder) ?? []).map((path) => ({
          path,
          text: this.textOf(path, BABEL_CONFIG.test(path) ? 2 : 0),
        })),
        ...(babel ? [{ path: manifest, text: `babel ${JSON.stringify(babel)}` }] : []),
        ...(this.files.paths.has(manifest) ? inManifest.map((text) => ({ path: manifest, text })) : []),
      ];
    });
  }

  /** With the text of the project's files that it refers to, `depth` references deep. */
  private textOf(path: string, depth: number): string {
    const text = (this.files.workspace.read(path, undefined, { quiet: true }) ?? '').replace(COMMENT, '$1');
    const referred = (depth > 0 ? (text.match(STRING) ?? []) : [])
      .filter((name) => name.startsWith('.'))
      .flatMap((name) =>
        ['', '.js', '.cjs', '.json', '/index.js'].map((ending) => posix.join(posix.dirname(path), name + ending)),
      )
      .filter((other) => this.files.paths.has(other) && !other.endsWith('package.json'));
    return [text, ...referred.map((other) => this.textOf(other, depth - 1))].join('\n');
  }

  private babel(path: string, all: readonly Setting[]): Transpiler | undefined {
    const isConfig = (one: Setting): boolean => BABEL_CONFIG.test(one.path) || one.text.startsWith('babel {');
    const settings = all.filter((one) => isConfig(one) || /babel/i.test(one.text));
    const mention = (pattern: RegExp): Setting | undefined => settings.find(({ text }) => pattern.test(text));
    const owner = this.packages.owning(path);
    const implied = BABEL_INSIDE.some((name) => owner?.dependencies[name]) && posix.join(owner!.folder, 'package.json');
    const withPreset = settings.find(
      (one) => isConfig(one) && one.text.match(STRING)?.some((name) => this.isUnreadPreset(path, name)),
    );
    // Babel rejects a decorator that none of its plugins handles, so without one it is not what compiles this file.
    const own = isJavaScript(path)
      ? (settings.find(isConfig) ?? mention(/decorator/))
      : mention(BABEL_TYPESCRIPT) && mention(/decorator/);
    const seenIn = (own ?? withPreset)?.path ?? implied;
    if (!seenIn) return undefined;
    const decorating = settings.filter(({ text }) => /decorator|typescript-metadata/.test(text));
    const has = (plugin: RegExp): boolean =>
      decorating.length > 0 && decorating.every(({ text }) => plugin.test(unconditional(text)));
    const hasPlugin = has(METADATA_PLUGIN) || (isJavaScript(path) && has(JAVASCRIPT_PLUGIN));
    return {
      name: 'Babel',
      seenIn,
      parameterDecorators: hasPlugin ? 'without-default' : 'none',
      emitsMetadata: has(METADATA_PLUGIN),
    };
  }

  /** Somebody else's preset or shared config, which may hold any plugin. */
  private isUnreadPreset(path: string, name: string): boolean {
    if (/^@babel\/|^\.|plugin|^presets$/.test(name)) return false;
    return (
      /preset|\/babel/.test(name) || [name, `babel-preset-${name}`].some((one) => this.packages.isDependency(path, one))
    );
  }
}

/** A Babel config without the parts that hold only for some files or environments. */
function unconditional(text: string): string {
  let rest = text;
  for (let match; (match = /\b(?:env|overrides)['"]?\s*:\s*[[{]/.exec(rest));) {
    let end = match.index + match[0].length;
    for (let depth = 1; depth > 0 && end < rest.length; end++) {
      depth += Number('[{'.includes(rest[end]!)) - Number(']}'.includes(rest[end]!));
    }
    rest = rest.slice(0, match.index) + rest.slice(end);
  }
  return rest;
}

function swc(all: readonly Setting[]): Transpiler | undefined {
  const settings = all.filter(({ path, text }) => path.endsWith('.swcrc') || /\bswc\b/.test(text));
  if (settings.length === 0) return undefined;
  const standard = settings.find(({ text }) => /decoratorVersion['"]?\s*:\s*['"]202[2-9]/.test(text));
  const says = (value: boolean): boolean =>
    settings.some(({ text }) => new RegExp(`decoratorMetadata['"]?\\s*:\\s*${value}`).test(text));
  const isNestDefault = settings.some(
    ({ path, text }) => path.endsWith('nest-cli.json') || /^nest |unplugin-swc/.test(text),
  );
  return {
    name: 'SWC',
    seenIn: (standard ?? settings[0]!).path,
    parameterDecorators: standard ? 'none' : 'all',
    emitsMetadata: !says(false) && (says(true) || isNestDefault),
  };
}

/** esbuild follows the tsconfig, but never emits the types of parameters. */
function esbuild(all: readonly Setting[]): Transpiler | undefined {
  const isViteOnSwc = all.some(({ text }) => text.includes('unplugin-swc'));
  const user = all.find(({ path, text }) => {
    const tool = ON_ESBUILD.exec(
      path.endsWith('package.json') ? text : `${posix.basename(path).replaceAll('.', ' ')} ${text}`,
    )?.[0];
    return tool && !(isViteOnSwc && tool.startsWith('vite'));
  });
  return user && { name: 'esbuild', seenIn: user.path, parameterDecorators: 'all', emitsMetadata: false };
}
