import { resolve } from 'node:path';
import { type Config, loadConfig } from '../config/config-file';
import { compileGlob, filterOf, type Glob } from '../config/globs';
import {
  type Choices,
  type CodemodOptions,
  DEFAULT_CODEMOD_OPTIONS,
  type Options,
  type PhaseOptions,
  type ProjectOptions,
  type Scope,
} from '../config/options';
import { CONFIG_SCHEMA, withPhaseNames } from '../config/schema';
import { validate } from '../config/validate';
import type { Phase, RegisteredCodemod } from './codemod';
import type { PhaseSpec } from './options';

/** The options and the config file, merged. */
export interface Settings {
  readonly project: ProjectOptions;
  /** The path of the config file that was used. */
  readonly configFile?: string;
  /** All that may be named as phases. */
  readonly codemods: readonly RegisteredCodemod[];
  readonly phases: readonly Phase[];
  /** What holds outside any phase. */
  readonly shared: Omit<PhaseSpec, 'name'>;
  /** The globs of the options alone, for commands that report on files but have no phases. */
  readonly isReported: (path: string) => boolean;
  /** The globs that should each match a file. A config may well exclude what is not there. */
  readonly globs: readonly Glob[];
}

/** Options and globs from one place. */
interface Layer {
  readonly options: Partial<CodemodOptions>;
  readonly include?: readonly Glob[];
  readonly exclude?: readonly Glob[];
}

/** Filters take paths from `root`. The globs of the options start from `dir`, a folder in it. */
export function resolveSettings(
  root: string,
  options: Options,
  codemods: readonly RegisteredCodemod[],
  dir = root,
): Settings {
  // A config file must work without the flags that load code, so it can name built-in codemods only.
  const builtIn = codemods.filter(({ appended }) => !appended).map(({ name }) => name);
  const config = loadConfig(root, options.config, dir, withPhaseNames(CONFIG_SCHEMA, builtIn));
  const layerOf = (source: Scope & Partial<CodemodOptions>, base: string): Layer => ({
    options: statedOptions(source),
    include: source.include?.map((glob) => compileGlob(glob, base, root)),
    exclude: source.exclude?.map((glob) => compileGlob(glob, base, root)),
  });
  const given = layerOf(options, dir);
  const shared = layerOf(config.choices, config.folder);

  const phases = choosePhases(options.phases, config.choices.phases, codemods).map(({ phase, configured }) => ({
    codemod: codemodNamed(phase.name, codemods),
    layer: configured
      ? override(given, nest(layerOf(phase, config.folder), shared))
      : nest(layerOf(phase, dir), override(given, shared)),
  }));
  return {
    configFile: config.path,
    codemods,
    project: projectOptions(options, config),
    phases: phases.map(({ codemod, layer }) => ({ name: codemod.name, codemod, ...specOf(layer) })),
    shared: specOf(override(given, shared)),
    isReported: filterOf(given.include, given.exclude),
    globs: [...phases.flatMap(({ layer }) => layer.include ?? []), ...(given.exclude ?? [])],
  };
}

interface Entry {
  readonly phase: PhaseOptions;
  /** It comes from the config file, or from the default plan. */
  readonly configured: boolean;
}

/** A bare name among the options stands for every entry of that name in the config file. */
function choosePhases(
  wanted: Choices['phases'],
  listed: Choices['phases'],
  codemods: readonly RegisteredCodemod[],
): Entry[] {
  const entryOf = (phase: string | PhaseOptions, configured: boolean): Entry => ({
    phase: typeof phase === 'string' ? { name: phase } : { ...phase.options, ...phase },
    configured,
  });
  const defaults = codemods.filter(({ byDefault }) => byDefault).map(({ name }) => name);
  const entries = (listed ?? defaults).map((phase) => entryOf(phase, true));
  const chosen =
    wanted?.flatMap((phase) => {
      const matching = entries.filter((entry) => entry.phase.name === phase);
      return matching.length > 0 ? matching : [entryOf(phase, false)];
    }) ?? entries;
  const named = new Set(chosen.map(({ phase }) => codemodNamed(phase.name, codemods)));
  const following = codemods.filter(
    (codemod) => !named.has(codemod) && (codemod.appended === 'always' || (codemod.appended && !wanted)),
  );
  return [...chosen, ...following.map(({ name }) => entryOf(name, false))];
}

function codemodNamed(name: string, codemods: readonly RegisteredCodemod[]): RegisteredCodemod {
  const codemod = codemods.find((one) => one.name === name) ?? codemods.find((one) => one.alias === name);
  validate(codemod?.name ?? name, { type: 'string', enum: codemods.map((one) => one.name) }, '--phases');
  return codemod!;
}

function override(strong: Layer, weak: Layer): Layer {
  return {
    options: { ...weak.options, ...strong.options },
    include: strong.include ?? weak.include,
    exclude: strong.exclude ?? weak.exclude,
  };
}

/** A phase overrides what surrounds it, but cannot take back an exclusion made for all phases. */
function nest(phase: Layer, around: Layer): Layer {
  return { ...override(phase, around), exclude: [...(phase.exclude ?? []), ...(around.exclude ?? [])] };
}

function statedOptions(source: Partial<CodemodOptions>): Partial<CodemodOptions> {
  const stated = Object.entries(source).filter(([key, value]) => key in DEFAULT_CODEMOD_OPTIONS && value !== undefined);
  return Object.fromEntries(stated);
}

function specOf({ options, include, exclude }: Layer): Omit<PhaseSpec, 'name'> {
  return { options: { ...DEFAULT_CODEMOD_OPTIONS, ...options }, canEdit: filterOf(include, exclude) };
}

function projectOptions(options: Options, { folder, choices }: Config): ProjectOptions {
  const pathOf = (key: 'beans' | 'classpath'): string | false | undefined => {
    const [path, base] = options[key] === undefined ? [choices[key], folder] : [options[key], '.'];
    return path && resolve(base, path);
  };
  return {
    springVersion: options.springVersion ?? choices.springVersion,
    classpath: pathOf('classpath'),
    beans: pathOf('beans') || undefined,
    decoratorSources: options.decoratorSources ?? choices.decoratorSources,
    workers: options.workers ?? choices.workers,
  };
}
