import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { groupBy } from '../../../../src/support/collections';
import { where } from '../../../../src/support/words';
import { lineAt } from '../../../../src/workspace/lines';
import type { Workspace } from '../../../../src/workspace/workspace';

const TEMPLATE_ENDING =
  /\.(?:vm|vtl|vsl|ftl|btl|jf|mustache|hbs|handlebars|peb|pebble|stg?|jte|j2|jinja2?|ejs|erb|ft|tm?pl|template)$/i;
/** As in `Service.java.txt`, or among the files of a Maven archetype. */
const JAVA_TEMPLATE =
  /\.java\.\w+$|(?:^|\/)(?:archetype-resources|java-templates|resources\/(?:.*\/)?templates?)\/.*\.java$/;
const LEFTOVER = /\.(?:orig|bak|rej|swp|patch|diff|html)$/;
const USE = /\b(extends|new)\s+((?:[\w$]+\.)*|\$\{[^}]*\}[\w.]*\.)([A-Z][\w$]*)/g;

/** A generator's templates are not compiled with the project, so nothing else would show that they no longer fit. */
export function templateNotes(workspace: Workspace, changed: readonly TypeSymbol[]): string[] {
  if (changed.length === 0) return [];
  const byName = groupBy(changed, ({ name }) => name);
  const isTemplate = (path: string): boolean =>
    TEMPLATE_ENDING.test(path) || (JAVA_TEMPLATE.test(path) && !LEFTOVER.test(path));
  return workspace.paths.filter(isTemplate).flatMap((file) => {
    const text = workspace.read(file, undefined, { quiet: true }) ?? '';
    const uses = [...text.matchAll(USE)].filter(([, , qualifier, name]) =>
      byName.get(name!)?.some((type) => mayMean(text, qualifier!, type)),
    );
    return [...groupBy(uses, ([, , , name]) => name).values()].map(([use]) => {
      const [, keyword, , name] = use!;
      const place = where({ file, line: lineAt(text, use!.index) });
      const verb = keyword === 'new' ? 'creates' : 'extends';
      return `The template ${place} ${verb} ${name}, whose constructor changes. Update it, or the code that it generates will not compile.`;
    });
  });
}

/** Only a package that is spelled out in full can show that another class is meant. */
function mayMean(text: string, qualifier: string, { name, fullName }: TypeSymbol): boolean {
  const imported = [...text.matchAll(/^\s*import\s+([\w.]+)\.([\w$]+)\s*;/gm)].find((match) => match[2] === name)?.[1];
  const home = qualifier ? qualifier.slice(0, -1) : imported;
  return !home || home.includes('$') || `.${fullName}`.endsWith(`.${home}.${name}`);
}
