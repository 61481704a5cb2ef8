import type { ProjectOptions } from '../config/options';
import type { Project } from '../plan/project';
import { decoratorSources } from '../typescript/containers/decorator-sources';
import type { ContainerDescription } from '../typescript/containers/description';
import { emptyProject } from '../typescript/empty-project';
import { mayUseInjection } from '../typescript/precondition';
import { isDecoratedWith } from '../typescript/readers/parse';
import { isJavaScript, isTemplate, isTypeScript } from '../typescript/syntax/file-kinds';
import type { Workspace } from '../workspace/workspace';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- the model is loaded only when it is needed
const analysis = (): typeof import('../typescript/project') => require('../typescript/project');

export interface TypeScriptOptions extends ProjectOptions {
  /** More containers to recognise. */
  readonly containers?: readonly ContainerDescription[];
}

export async function loadProject(workspace: Workspace, options: TypeScriptOptions): Promise<Project> {
  const sources = decoratorSources(options.decoratorSources, options.containers);
  const paths = workspace.paths.filter(
    (path) => isTypeScript(path) || (isJavaScript(path) && !/[.-]min\.js$/.test(path)),
  );
  // Beside Java, a huge bundle or a video that ends in .ts is worth a warning only if the scripts use injection.
  const quiet = workspace.paths.some((path) => path.endsWith('.java'));
  const scripts = readAll(workspace, paths, quiet);
  const parse = (): Project => {
    const rest = [...paths.filter((path) => !scripts.has(path)), ...workspace.paths.filter(isTemplate)];
    return analysis().projectOf(workspace, new Map([...scripts, ...readAll(workspace, rest, false)]), sources);
  };
  return mayUseInjection(scripts, sources, isDecoratedWith) ? parse() : emptyProject(parse);
}

function readAll(workspace: Workspace, paths: readonly string[], quiet: boolean): Map<string, string> {
  const texts = new Map<string, string>();
  for (const path of paths) {
    const text = workspace.read(path, undefined, { quiet });
    if (text !== undefined) texts.set(path, text);
  }
  return texts;
}
