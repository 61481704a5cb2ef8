import { resolve } from 'node:path';
import type { Schema } from '../config/schema';
import { validate } from '../config/validate';
import type { Library } from '../libraries/definition/library';
import { type Codemod, reasonsOf, type RegisteredCodemod, type Rewrite, wordsOf } from '../plan/codemod';
import { UserError } from '../support/user-error';
import type { ContainerDescription } from '../typescript/containers/description';
import { LIBRARY_SCHEMA } from './library-schema';
import { loadModule } from './load-module';
import { tidyOutcome } from './plugin-outcome';
import { describeThrown } from './user-code';

/** What a plug-in's file exports, as its default or by these names. */
export interface Plugin {
  readonly codemods?: readonly Codemod[];
  /** TypeScript containers. */
  readonly containers?: readonly ContainerDescription[];
  /** Facts about JVM libraries. */
  readonly libraries?: readonly Library[];
}

export interface LoadedPlugin extends Plugin {
  readonly codemods: readonly RegisteredCodemod[];
}

const TEXT: Schema = { type: 'string', minLength: 1 };
const FUNCTION: Schema = { type: 'function' };
const REASON: Schema = {
  type: 'object',
  required: ['title', 'next'],
  properties: { title: TEXT, next: TEXT, nothingToDo: { type: 'boolean' } },
};
const NAME: Schema = { type: 'string', pattern: '^[a-z][a-z0-9-]*$', examples: ['use-clock'] };
const CODEMOD: Schema = {
  type: 'object',
  required: ['name', 'title', 'demand'],
  properties: {
    name: NAME,
    title: TEXT,
    demand: TEXT,
    commitSubject: TEXT,
    scope: TEXT,
    reasons: { type: 'object', additionalProperties: REASON },
    java: FUNCTION,
    typescript: FUNCTION,
  },
};
const PARTS: Readonly<Record<keyof Plugin, Schema>> = {
  codemods: { type: 'array', items: CODEMOD },
  libraries: { type: 'array', items: LIBRARY_SCHEMA },
  // These are checked where the containers are listed.
  containers: { type: 'array', items: { type: 'object' } },
};

/** Takes the path of a plug-in or the object itself. `others` are the codemods known so far. */
export async function loadPlugin(given: string | Plugin, others: readonly RegisteredCodemod[]): Promise<LoadedPlugin> {
  const isFile = typeof given === 'string';
  const path = isFile ? resolve(given) : undefined;
  const source = isFile ? given : 'plug-in';
  const plugin = isFile ? await pluginIn(given) : given;
  validate(plugin, { type: 'object', properties: PARTS }, source);
  const codemods: RegisteredCodemod[] = [];
  for (const codemod of plugin.codemods ?? []) {
    checkCodemod(codemod, [...others, ...codemods], source);
    codemods.push(register(codemod, others, path));
  }
  return { ...plugin, codemods, containers: plugin.containers?.map((container) => guarded(container, path)) };
}

async function pluginIn(path: string): Promise<Plugin> {
  const exported = await loadModule(path, 'plug-in');
  const holder = Object(exported.default ?? exported) as object;
  const parts = Object.entries(holder).filter(([key]) => key in PARTS);
  if (parts.length > 0) return exported.default ? holder : Object.fromEntries(parts);
  const hint = typeof holder === 'function' ? ' Give a jscodeshift transform to --transform.' : '';
  throw new UserError(`The plug-in ${path} must export one of: ${Object.keys(PARTS).join(', ')}.${hint}`);
}

function checkCodemod(
  { name, reasons = {}, java, typescript }: Codemod,
  others: readonly RegisteredCodemod[],
  source: string,
): void {
  const fail = (complaint: string): never => {
    throw new UserError(`${source}: the codemod ${name} ${complaint}.`);
  };
  if (others.some((other) => other.name === name)) fail('has the name of another');
  if (!java && !typescript) fail('needs a function called java or typescript');
  const taken = reasonsOf(others);
  for (const [code, reason] of Object.entries(reasons)) {
    if (Object.hasOwn(taken, code) && taken[code] !== reason) fail(`defines the skip code ${code}, which is taken`);
  }
}

function guarded(container: ContainerDescription, path: string | undefined): ContainerDescription {
  if (typeof container.whyKeep !== 'function') return container;
  return {
    ...container,
    whyKeep(property) {
      try {
        return container.whyKeep!(property);
      } catch (error) {
        throw new UserError(`The container ${container.id} failed on ${property.file}: ${describeThrown(error, path)}`);
      }
    },
  };
}

/** The codemod sees no more of a project than its documented view, and what it proposes is checked. */
function register(codemod: Codemod, others: readonly RegisteredCodemod[], path: string | undefined): RegisteredCodemod {
  const codes = Object.keys(reasonsOf([...others, codemod]));
  const guard =
    (rewrite: Rewrite): Rewrite =>
    async (project, phase) => {
      const paths = new Set(project.paths);
      const view = {
        paths: project.paths,
        textOf(file: string) {
          if (!paths.has(file)) throw new Error(`${file} is not among project.paths.`);
          return project.textOf(file);
        },
        points: () => project.points(),
        resolve: (className: string, member: string) => project.resolve(className, member),
      };
      let outcome: unknown;
      try {
        outcome = await rewrite.call(codemod, view, phase);
      } catch (error) {
        throw new UserError(`The codemod ${codemod.name} failed: ${describeThrown(error, path)}`);
      }
      return tidyOutcome(outcome, view, phase, codes);
    };
  const { java, typescript } = codemod;
  return {
    ...wordsOf(codemod),
    appended: 'unless-phases-given',
    java: java && guard(java),
    typescript: typescript && guard(typescript),
  };
}
