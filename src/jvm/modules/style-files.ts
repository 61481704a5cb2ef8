import { cached } from '../../support/collections';
import type { Workspace } from '../../workspace/workspace';
import { foldersUpFrom, nearest, resolvePath } from './folders';
import type { CheckstyleSettings } from './model';
import { parseXml } from './xml';

/**
 * The file of the project that a style plugin means by `location`: from the module's folder or one above it, or else a
 * resource of another module, which the plugin then has on its class path.
 */
export function findStyleFile(workspace: Workspace, folder: string, location: string): string | undefined {
  const name = location.slice(location.replaceAll('\\', '/').lastIndexOf('/') + 1);
  const candidates = pathsEndingIn(workspace, name);
  // A placeholder that is not known mostly stands for the top folder.
  const relative = location.replace(/^(?:file:|classpath:)?(?:\$\{[^}]*\}|\$\w+)?/, '');
  const beside = foldersUpFrom(folder).map((above) => resolvePath(above, relative));
  const resources = candidates.filter((path) => path.endsWith(resolvePath('src/main/resources', relative)));
  return beside.find((path) => candidates.includes(path)) ?? nearest(folder, resources, (path) => path);
}

const pathsByEnding = new WeakMap<Workspace, Map<string, string[]>>();

/** Every module asks for the same few names. */
function pathsEndingIn(workspace: Workspace, name: string): string[] {
  const known = cached(pathsByEnding, workspace, () => new Map<string, string[]>());
  return cached(known, name, () => workspace.paths.filter((path) => path.endsWith(name)));
}

export function checkstyleRulesIn(
  workspace: Workspace,
  file: string | undefined,
): Pick<CheckstyleSettings, 'file' | 'rules'> {
  const text = file && workspace.read(file);
  return { file, rules: file && text ? parseXml(file, text, []) : undefined };
}
