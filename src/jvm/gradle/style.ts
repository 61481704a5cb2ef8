import type { Workspace } from '../../workspace/workspace';
import { resolvePath } from '../modules/folders';
import type { CheckstyleSettings, SpotlessStep, StyleChecks } from '../modules/model';
import { checkstyleRulesIn, findStyleFile } from '../modules/style-files';
import type { ProjectModel } from './project-model';
import { stringsIn } from './script';

const USUAL_RULES = 'config/checkstyle/checkstyle.xml';

export function styleChecksOf(model: ProjectModel, workspace: Workspace): StyleChecks {
  const fileAt = (location: string): string | undefined => findStyleFile(workspace, model.project.folder, location);
  return {
    checkstyle: model.plugins.has('checkstyle') ? [checkstyleOf(model, workspace, fileAt)] : [],
    spotless: model.steps
      .filter(({ within }) => /\bspotless\.java\.$/.test(within))
      .flatMap(({ text }) => spotlessStep(text, fileAt) ?? []),
  };
}

function checkstyleOf(
  { steps }: ProjectModel,
  workspace: Workspace,
  fileAt: (location: string) => string | undefined,
): CheckstyleSettings {
  const statements = steps.map(({ within, text }) => within + text).filter((text) => /checkstyle/i.test(text));
  const pathAfter = (setting: RegExp): string | undefined => {
    const statement = statements.findLast((text) => setting.test(text));
    return statement && (stringsIn(statement).at(-1)?.slice(1, -1) ?? statement.replace(/^[^=]*=\s*/, ''));
  };
  const folder = pathAfter(/\.configDir(?:ectory)?\b/);
  const location = pathAfter(/\.config(?:File)?\b/) ?? (folder ? resolvePath(folder, 'checkstyle.xml') : USUAL_RULES);
  const sparesTests = statements.some(
    (text) => /checkstyleTest\b.*[eE]nabled\W+false/.test(text) || /\.sourceSets\s*=(?![^]*\btest\b)/.test(text),
  );
  return { location, ...checkstyleRulesIn(workspace, fileAt(location)), checksTests: !sparesTests };
}

/** With the names that Maven's plugin has for the step and its options. */
function spotlessStep(text: string, fileAt: (location: string) => string | undefined): SpotlessStep | undefined {
  const name = /^\w+/.exec(text)?.[0];
  if (!name || /^(?:target|def$|val$)/.test(name)) return undefined;
  const strings = (part = ''): string[] => stringsIn(part).map((string) => string.slice(1, -1));
  const [location] = strings(/(?:configFile|^importOrderFile)\b[^]*/.exec(text)?.[0]);
  const file = location && fileAt(location);
  if (name.startsWith('importOrder')) {
    return { name: 'importOrder', options: location ? {} : { order: strings(text).join(',') }, file };
  }
  const unit = /^(?:indentWith|leading\w+To)(Tabs|Spaces)$/.exec(name)?.[1]?.toLowerCase();
  if (unit) return { name: 'indent', options: { [unit]: 'true', spacesPerTab: /\d+/.exec(text)?.[0] ?? '4' } };
  const style = text.includes('.aosp(') ? 'AOSP' : strings(/\.style\([^)]*\)/.exec(text)?.[0])[0];
  return { name, options: style ? { style } : {}, file };
}
