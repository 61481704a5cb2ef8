import type { LoadProject, Project } from '../plan/project';
import { decoratorSources } from '../typescript/containers/decorator-sources';
import { emptyProject } from '../typescript/empty-project';
import { isJavaScript, isTemplate, isTypeScript } from '../typescript/file-kinds';
import { mayUseInjection } from '../typescript/precondition';
import type { Workspace } from '../workspace/workspace';

export const loadProject: LoadProject = async (workspace, options) => {
  const sources = decoratorSources(options.decoratorSources);
  const scripts = readAll(
    workspace,
    (path) => isTypeScript(path) || (isJavaScript(path) && !/[.-]min\.js$/.test(path)),
  );
  const parse = (): Project => {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the parser is loaded only when it is needed
    const { projectOf } = require('../typescript/project') as typeof import('../typescript/project');
    return projectOf(workspace, new Map([...scripts, ...readAll(workspace, isTemplate)]), sources);
  };
  return mayUseInjection([...scripts.values()], sources) ? parse() : emptyProject(parse);
};

function readAll(workspace: Workspace, wanted: (path: string) => boolean): Map<string, string> {
  const texts = new Map<string, string>();
  for (const path of workspace.paths.filter(wanted)) {
    const text = workspace.read(path);
    if (text !== undefined) texts.set(path, text);
  }
  return texts;
}
