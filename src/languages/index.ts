import type { Codemod } from '../plan/codemod';
import type { ProjectOptions } from '../plan/options';
import type { LanguageName, LoadProject, Project } from '../plan/project';
import { explainRefusedMemory } from '../workspace/address-space';
import type { Workspace } from '../workspace/workspace';

export type { LanguageName };

interface Language {
  readonly name: LanguageName;
  readonly sources: RegExp;
  /** Loaded on demand, so that a run pays only for the parsers that it needs. */
  readonly module: () => { loadProject: LoadProject };
}

/* eslint-disable @typescript-eslint/no-require-imports -- a dynamic import() would not load under jest */
const LANGUAGES: readonly Language[] = [
  { name: 'java', sources: /\.java$/, module: () => require('./java') },
  { name: 'typescript', sources: /\.(?:[cm]?[jt]s|[jt]sx)$/, module: () => require('./typescript') },
];

export function languageOf(path: string): LanguageName | undefined {
  return LANGUAGES.find((language) => language.sources.test(path))?.name;
}

/** One project for each language that has sources in the workspace. */
export async function loadProjects(workspace: Workspace, options: ProjectOptions): Promise<Map<LanguageName, Project>> {
  const projects = new Map<LanguageName, Project>();
  for (const { name, sources, module } of LANGUAGES) {
    if (workspace.paths.some((path) => sources.test(path))) {
      projects.set(
        name,
        await module()
          .loadProject(workspace, options)
          .catch((error: unknown) => {
            throw explainRefusedMemory(error);
          }),
      );
    }
  }
  return projects;
}

/** The user's codemods work on sources without injection too, which are otherwise not parsed. */
export function parseFor(
  codemods: readonly Codemod[],
  projects: ReadonlyMap<LanguageName, Project>,
): Map<LanguageName, Project> {
  const isWanted = (language: LanguageName): boolean => codemods.some((codemod) => codemod[language]);
  return new Map([...projects].map(([name, project]) => [name, (isWanted(name) && project.parseAll?.()) || project]));
}
