import type { LoadProject, Project } from '../plan/project';
import { decoratorSources } from '../typescript/containers/decorator-sources';
import { emptyProject } from '../typescript/empty-project';
import { isJavaScript, isTemplate, isTypeScript } from '../typescript/file-kinds';
import { mayUseInjection } from '../typescript/precondition';
import type { Workspace } from '../workspace/workspace';
import { languageOf } from './index';

export const loadProject: LoadProject = async (workspace, options) => {
  const sources = decoratorSources(options.decoratorSources);
  const paths = workspace.paths.filter((path) => isTypeScript(path) || (isJavaScript(path) && !isMinified(path)));
  // Beside Java, a huge bundle or a video that ends in .ts is worth a warning only if the scripts use injection.
  const quiet = workspace.paths.some((path) => languageOf(path) === 'java');
  const scripts = readAll(workspace, paths, quiet);
  const parse = (): Project => {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the parser is loaded only when it is needed
    const { projectOf } = require('../typescript/project') as typeof import('../typescript/project');
    const rest = [...paths.filter((path) => !scripts.has(path)), ...workspace.paths.filter(isTemplate)];
    return projectOf(workspace, new Map([...scripts, ...readAll(workspace, rest, false)]), sources);
  };
  return mayUseInjection([...scripts.values()], sources) ? parse() : emptyProject(parse);
};

function isMinified(path: string): boolean {
  return /[.-]min\.js$/.test(path);
}

function readAll(workspace: Workspace, paths: readonly string[], quiet: boolean): Map<string, string> {
  const texts = new Map<string, string>();
  for (const path of paths) {
    const text = workspace.read(path, undefined, { quiet });
    if (text !== undefined) texts.set(path, text);
  }
  return texts;
}
