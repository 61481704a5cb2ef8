import { resolve } from 'node:path';
import {
  type CodemodOptions,
  DEFAULT_CODEMOD_OPTIONS,
  DEFAULT_PHASES,
  type PhaseName,
  type PhaseSpec,
  type ProjectOptions,
} from '../plan/options';
import { type Config, loadConfig } from './config-file';
import { compileGlob, filterOf, type Glob } from './globs';
import type { Choices, Options, PhaseOptions, Scope } from './options';

/** The options and the config file, merged. */
export interface Settings {
  readonly project: ProjectOptions;
  readonly phases: readonly PhaseSpec[];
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
export function resolveSettings(root: string, options: Options, dir = root): Settings {
  const config = loadConfig(root, options.config, dir);
  const layerOf = (source: Scope & Partial<CodemodOptions>, base: string): Layer => ({
    options: statedOptions(source),
    include: source.include?.map((glob) => compileGlob(glob, base, root)),
    exclude: source.exclude?.map((glob) => compileGlob(glob, base, root)),
  });
  const given = layerOf(options, dir);
  const shared = layerOf(config.choices, config.folder);

  const phases = choosePhases(options.phases, config.choices.phases).map(({ phase, configured }) => ({
    name: phase.name,
    layer: configured
      ? override(given, nest(layerOf(phase, config.folder), shared))
      : nest(layerOf(phase, dir), override(given, shared)),
  }));
  return {
    project: projectOptions(options, config),
    phases: phases.map(({ name, layer }) => ({ name, ...specOf(layer) })),
    shared: specOf(override(given, shared)),
    isReported: filterOf(given.include, given.exclude),
    globs: [...phases.flatMap(({ layer }) => layer.include ?? []), ...(given.exclude ?? [])],
  };
}

/** A bare name among the options stands for every entry of that name in the config file. */
function choosePhases(
  wanted: Choices['phases'],
  listed: Choices['phases'] = DEFAULT_PHASES,
): { phase: PhaseOptions; configured: boolean }[] {
  const spellOut = (phase: PhaseName | PhaseOptions): PhaseOptions =>
    typeof phase === 'string' ? { name: phase } : { ...phase.options, ...phase };
  const entries = listed.map((phase) => ({ phase: spellOut(phase), configured: true }));
  return (
    wanted?.flatMap((phase) => {
      const matching = entries.filter((entry) => entry.phase.name === phase);
      return matching.length > 0 ? matching : [{ phase: spellOut(phase), configured: false }];
    }) ?? entries
  );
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
