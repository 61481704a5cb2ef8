import { posix } from 'node:path';
import { unique } from '../../support/collections';
import { isJavaScript } from '../syntax/file-kinds';
import { type Json, objectIn, stringsIn } from './json';
import type { Transpiler } from './transpilers';
import type { TsConfig } from './tsconfig';

/** Undefined is "not known": a config cannot be read, or the tools that may compile the file disagree. */
type Known = boolean | undefined;

/** How a file is compiled. Without a tsconfig, the settings that the containers ask for are assumed. */
export interface CompilerSettings {
  /** The tsconfig that an editor would use. */
  readonly config?: string;
  /** Why a setting may be not known, as a clause. */
  readonly doubt: string;
  readonly transpilers: readonly Transpiler[];
  /** `experimentalDecorators`, without which no parameter can have a decorator. */
  readonly legacyDecorators: Known;
  readonly parameterProperties: Known;
  readonly emitsMetadata: Known;
  readonly exactOptionalProperties: Known;
  readonly isolatedDeclarations: Known;
  readonly strictNullChecks: Known;
  /** A field without a value may be set to undefined, as under `useDefineForClassFields`. */
  readonly definesFields: boolean;
  /** Types may have to be imported with `type`. */
  readonly marksTypeImports: boolean;
  readonly baseUrl?: string;
  /** Patterns of `paths`, with targets relative to the project's root. */
  readonly aliases: readonly (readonly [string, readonly string[]])[];
}

const ASSUMED: TsConfig = {
  path: '',
  options: { experimentalDecorators: true, emitDecoratorMetadata: true },
  bases: [],
};
const ON_TYPE_IMPORTS = ['isolatedModules', 'verbatimModuleSyntax', 'preserveValueImports'];

export function compilerSettings(
  path: string,
  found: readonly TsConfig[],
  transpilers: readonly Transpiler[],
): CompilerSettings {
  const configs = found.length > 0 ? found : [ASSUMED];
  const each = (option: string, byDefault: (options: Json) => Known = () => false): Known[] =>
    configs.map(({ options, unread }) =>
      option in options ? options[option] === true : unread ? undefined : byDefault(options),
    );
  const hasNewTarget = ({ target }: Json): boolean => !/^es(?:[356]|201\d|202[01])$/i.test(String(target));
  // These two compile a file alone, and their own defaults are not the tsconfig's.
  const ownRules = transpilers.filter(({ name }) => name !== 'esbuild');
  const isOnBabel = isJavaScript(path) && transpilers.some(({ name }) => name === 'Babel');
  const erasable = each('erasableSyntaxOnly');
  const { options } = configs[0]!;
  const baseUrl = stringsIn(options.baseUrl)[0];
  const base = baseUrl ?? stringsIn(options.pathsBase)[0] ?? '.';
  return {
    config: found[0]?.path,
    doubt: doubtAbout(configs, transpilers),
    transpilers,
    legacyDecorators: isOnBabel || agreed(each('experimentalDecorators')),
    parameterProperties: !isJavaScript(path) && !erasable.includes(true) && (agreed(erasable) === false || undefined),
    emitsMetadata:
      !isJavaScript(path) && agreed([...each('emitDecoratorMetadata'), ...transpilers.map((one) => one.emitsMetadata)]),
    exactOptionalProperties: agreed(each('exactOptionalPropertyTypes')),
    isolatedDeclarations: agreed(each('isolatedDeclarations')),
    // The default of `strict` depends on TypeScript's version.
    strictNullChecks: agreed(each('strictNullChecks', ({ strict }) => strict as Known)),
    definesFields: ownRules.length > 0 || agreed(each('useDefineForClassFields', hasNewTarget)) !== false,
    marksTypeImports: ownRules.length > 0 || ON_TYPE_IMPORTS.some((option) => agreed(each(option)) !== false),
    baseUrl,
    aliases: Object.entries(objectIn(options.paths)).map(([pattern, targets]) => [
      pattern,
      stringsIn(targets).map((target) => posix.join(base, target)),
    ]),
  };
}

function agreed(values: readonly Known[]): Known {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

function doubtAbout(configs: readonly TsConfig[], transpilers: readonly Transpiler[]): string {
  const unread = configs.find((config) => config.unread)?.unread;
  if (unread) return `${unread} cannot be read`;
  const tools = [
    ...unique(configs.map(({ path }) => path || 'tsc')),
    ...transpilers.map(({ name, seenIn }) => `${name} (${seenIn})`),
  ];
  return tools.length > 1 ? `${tools.join(' and ')} do not agree` : `a script overrides ${tools[0]}`;
}
