import type { LoadProject } from '../plan/project';
import { decoratorSources } from '../typescript/containers/decorator-sources';
import { EMPTY_PROJECT } from '../typescript/empty-project';
import { isJavaScript, isTemplate, isTypeScript } from '../typescript/file-kinds';
import { mayUseInjection } from '../typescript/precondition';
import type { Workspace } from '../workspace/workspace';

export const loadProject: LoadProject = async (workspace, options) => {
  const sources = decoratorSources(options.decoratorSources);
  const scripts = readAll(
    workspace,
    (path) => isTypeScript(path) || (isJavaScript(path) && !/[.-]min\.js$/.test(path)),
  );
  if (!mayUseInjection([...scripts.values()], sources)) return EMPTY_PROJECT;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the parser is loaded only now that it is needed
  const { projectOf } = require('../typescript/project') as typeof import('../typescript/project');
  return projectOf(workspace, new Map([...scripts, ...readAll(workspace, isTemplate)]), sources);
};

function readAll(workspace: Workspace, wanted: (path: string) => boolean): Map<string, string> {
  const texts = new Map<string, string>();
  for (const path of workspace.paths.filter(wanted)) {
    const text = workspace.read(path);
    if (text !== undefined) texts.set(path, text);
  }
  return texts;
}
