import { posix } from 'node:path';
import { compareText, groupBy } from '../../support/collections';
import type { Edit } from '../../workspace/edits';
import { endOfLine, indentAt, lineBreakAt, startOfNextLine, startsLine } from '../../workspace/lines';
import type { Model } from '../model/model';
import { withoutEnding } from '../packages/layout';
import type { FileFacts, ImportStatement } from '../syntax/facts';
import { commentsWithin, endsLine, withComments } from './comments';
import { hasHabit, stepOf, widthOf } from './style';

export interface NewImport {
  readonly local: string;
  /** `default`, `*` or an exported name. */
  readonly imported: string;
  readonly source: string;
  readonly typeOnly: boolean;
}

export function declares(file: FileFacts, name: string): boolean {
  return file.imports.has(name) || file.declarations.has(name) || file.classes.some((one) => one.name === name);
}

/** How `file` would import the project's file at `path`, with an ending if its other imports have one. */
export function relativeSpecifier(file: FileFacts, path: string): string {
  const sample = file.importStatements.find(({ source }) => source.startsWith('.'))?.source ?? '';
  const relative = posix.relative(posix.dirname(file.path), path).replace(/^(?!\.\.\/)/, './');
  const stem = withoutEnding(relative);
  if (/\.[cm]?js$/.test(sample)) return `${stem}.${/\.([cm])[jt]s$/.exec(path)?.[1] ?? ''}js`;
  return /\.[cm]?tsx?$/.test(sample) ? relative : stem.replace(/\/index$/, '');
}

/** Adds imports and drops those in `unused`. The file must have an import statement if any is added. */
export function importEdits(
  file: FileFacts,
  added: readonly NewImport[],
  unused: readonly string[],
  model: Model,
): Edit[] {
  const wanted = [...new Map(added.map((one) => [one.local, one])).values()];
  const homeOf = ({ source, imported }: NewImport): ImportStatement | undefined =>
    imported === '*' || imported === 'default'
      ? undefined
      : file.importStatements.find((one) => one.source === source && !one.typeOnly && one.named.length > 0);
  const byHome = groupBy(wanted, homeOf);
  const edits = file.importStatements.flatMap((statement) =>
    amend(file, statement, byHome.get(statement) ?? [], unused),
  );
  const homeless = groupBy(byHome.get(undefined) ?? [], ({ source, imported }) =>
    imported === '*' || imported === 'default' ? `${imported} ${source}` : source,
  );
  return [...edits, ...[...homeless.values()].map((group) => newStatement(file, group, model))];
}

function specifierOf({ local, imported, typeOnly }: NewImport): string {
  return `${typeOnly ? 'type ' : ''}${imported === local ? local : `${imported} as ${local}`}`;
}

function amend(
  file: FileFacts,
  statement: ImportStatement,
  added: readonly NewImport[],
  unused: readonly string[],
): Edit[] {
  const { text, path } = file;
  const { named } = statement;
  const canDrop = commentsWithin(file, statement).length === 0;
  const isDropped = (local: string): boolean => canDrop && unused.includes(local);
  if (added.length === 0 && !named.some(({ local }) => isDropped(local))) return [];

  const [first, last] = [named[0]!, named.at(-1)!];
  const separator = startsLine(text, last.start)
    ? `,${lineBreakAt(text, last.start)}${indentAt(text, last.start)}`
    : ', ';
  const order = (left: string, right: string): number => compareText(left.toLowerCase(), right.toLowerCase());
  const isSorted = canDrop && named.every(({ local }, at) => at === 0 || order(named[at - 1]!.local, local) <= 0);
  const items = named
    .map(({ local, start, end }, at) => ({
      local,
      text: text.slice(start, end),
      gap: at + 1 < named.length ? text.slice(end, named[at + 1]!.start) : separator,
    }))
    .filter(({ local }) => !isDropped(local));
  for (const one of added) {
    const next = isSorted ? items.findIndex(({ local }) => order(local, one.local) > 0) : -1;
    items.splice(next === -1 ? items.length : next, 0, { local: one.local, text: specifierOf(one), gap: separator });
  }
  if (items.length === 0 && !statement.hasOtherBindings) {
    const end = endsLine(text, statement.end) ? startOfNextLine(text, statement.end) : statement.end;
    return [{ file: path, start: statement.start, end, text: '' }];
  }
  if (items.length === 0) return [];
  const list = items.map((item, at) => item.text + (at + 1 < items.length ? item.gap : '')).join('');
  const length = statement.end - statement.start + list.length - (last.end - first.start);
  const isOneLine = !/[\r\n]/.test(text.slice(statement.start, statement.end));
  if (!isOneLine || !canDrop || added.length === 0 || length <= Math.max(widthOf(file), 120)) {
    return [{ file: path, start: first.start, end: last.end, text: list }];
  }
  const lineBreak = lineBreakAt(text, last.end);
  const lines = items.map((item) => lineBreak + stepOf(file) + item.text).join(',');
  const [start, end] = [text.lastIndexOf('{', first.start) + 1, text.indexOf('}', last.end)];
  return [{ file: path, start, end, text: lines + lineBreak }];
}

/** It follows the other imports, so that modules still load in the order that they did. */
function newStatement(file: FileFacts, group: readonly NewImport[], model: Model): Edit {
  const { text, path, importStatements } = file;
  const { source, imported, local, typeOnly } = group[0]!;
  const last = importStatements.at(-1)!;
  const quote = hasHabit(file, 'singleQuotes', model) ? "'" : '"';
  const space = /import \{\w/.test(text) ? '' : ' ';
  const whole = { '*': `* as ${local}`, default: local }[imported];
  const bindings = whole
    ? `${typeOnly ? 'type ' : ''}${whole}`
    : `{${space}${group.map(specifierOf).sort().join(', ')}${space}}`;
  const statement = `import ${bindings} from ${quote}${source}${quote}${text[last.end - 1] === ';' ? ';' : ''}`;
  const { end } = withComments(file, last);
  const lineBreak = lineBreakAt(text, end);
  if (!endsLine(text, end)) return { file: path, start: end, end, text: ` ${statement}` };
  const at = startOfNextLine(text, endOfLine(text, end));
  return { file: path, start: at, end: at, text: statement + lineBreak };
}
