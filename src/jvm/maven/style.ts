import type { Workspace } from '../../workspace/workspace';
import type { CheckstyleSettings, SpotlessStep, StyleChecks } from '../modules/model';
import { checkstyleRulesIn, findStyleFile } from '../modules/style-files';
import { childText, select, type XmlElement } from '../modules/xml';
import { ROOT_MARK, type EffectivePom } from './poms/effective-pom';
import { Plugin } from './poms/plugins';
import { projectPath } from './setup';

const CHECKSTYLE = 'maven-checkstyle-plugin';
const SPOTLESS = 'spotless-maven-plugin';

export const STYLE_PLUGINS = [CHECKSTYLE, SPOTLESS];

/** `pom` is to have every profile switched on that mentions one of the plugins, since CI may use any of them. */
export function styleChecksOf(pom: EffectivePom, workspace: Workspace): StyleChecks {
  const fileAt = (location: string): string | undefined =>
    location.startsWith(ROOT_MARK)
      ? findStyleFile(workspace, '', projectPath(pom.pom, location))
      : findStyleFile(workspace, pom.pom.folder, location);

  const checkstyle = (configuration: XmlElement | undefined): CheckstyleSettings => {
    const checksTests = pom.expand(childText(configuration, 'includeTestSourceDirectory')) === 'true';
    const [rules] = select(configuration, 'checkstyleRules', 'module');
    if (rules) return { rules, checksTests };
    const written = childText(configuration, 'configLocation') ?? pom.declared('checkstyle.config.location');
    const location = written ?? 'sun_checks.xml';
    return { location, ...checkstyleRulesIn(workspace, fileAt(pom.fill(location))), checksTests };
  };
  const spotlessStep = ({ name, children }: XmlElement): SpotlessStep => {
    const { file, ...options } = Object.fromEntries(children.map((child) => [child.name, pom.fill(child.text)]));
    return { name, options, file: file && fileAt(file) };
  };
  return {
    checkstyle: distinct(configurationsOf(pom, CHECKSTYLE).map(checkstyle)),
    spotless: distinct(
      configurationsOf(pom, SPOTLESS)
        .flatMap((configuration) => select(configuration, 'java', '*'))
        .filter(({ name }) => name !== 'includes' && name !== 'excludes')
        .map(spotlessStep),
    ),
  };
}

/** Without an execution, the plugin is run by hand with its own configuration. */
function configurationsOf(pom: EffectivePom, artifact: string): (XmlElement | undefined)[] {
  const plugin = new Plugin(pom, artifact);
  if (!plugin.isApplied) return plugin.configuration ? [plugin.configuration] : [];
  const executions = plugin.executions().filter(({ runs }) => runs);
  return (executions.length > 0 ? executions : [plugin]).map(({ configuration }) => configuration);
}

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
