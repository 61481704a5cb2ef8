import type { ProjectOptions } from '../config/options';
import type { Project } from '../plan/project';
import type { DecoratorSource } from '../typescript/containers/decorator-sources';
import type { ContainerDescription } from '../typescript/containers/description';
import { emptyProject } from '../typescript/empty-project';
import { type Confirm, mayUseInjection } from '../typescript/precondition';
import { isJavaScript, isTemplate, isTypeScript } from '../typescript/syntax/file-kinds';
import type { Workspace } from '../workspace/workspace';

/* eslint-disable @typescript-eslint/no-require-imports -- the few scripts of a Java project need none of these */
const analysis = (): typeof import('../typescript/project') => require('../typescript/project');
const containers = (): typeof import('../typescript/containers/decorator-sources') =>
  require('../typescript/containers/decorator-sources');
const parser = (): typeof import('../typescript/readers/parse') => require('../typescript/readers/parse');

export interface TypeScriptOptions extends ProjectOptions {
  /** More containers to recognise. */
  readonly containers?: readonly ContainerDescription[];
}

export async function loadProject(workspace: Workspace, options: TypeScriptOptions): Promise<Project> {
  let known: DecoratorSource[] | undefined;
  const sources = (): DecoratorSource[] =>
    (known ??= containers().decoratorSources(options.decoratorSources, options.containers));
  // A mistake in these is an error even where no script has a decorator.
  if (options.decoratorSources?.length || options.containers?.length) sources();
  const paths = workspace.paths.filter(
    (path) => isTypeScript(path) || (isJavaScript(path) && !/[.-]min\.js$/.test(path)),
  );
  // Beside Java, a huge bundle or a video that ends in .ts is worth a warning only if the scripts use injection.
  const quiet = workspace.paths.some((path) => path.endsWith('.java'));
  const scripts = readAll(workspace, paths, quiet);
  const parse = (): Project => {
    const rest = [...paths.filter((path) => !scripts.has(path)), ...workspace.paths.filter(isTemplate)];
    return analysis().projectOf(workspace, new Map([...scripts, ...readAll(workspace, rest, false)]), sources());
  };
  const confirm: Confirm = (path, text, decorator) => parser().isDecoratedWith(path, text, decorator);
  return mayUseInjection(scripts, sources, confirm) ? parse() : emptyProject(parse);
}

function readAll(workspace: Workspace, paths: readonly string[], quiet: boolean): Map<string, string> {
  const texts = new Map<string, string>();
  for (const path of paths) {
    const text = workspace.read(path, undefined, { quiet });
    if (text !== undefined) texts.set(path, text);
  }
  return texts;
}
