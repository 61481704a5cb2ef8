import { posix } from 'node:path';
import { compareText, groupBy } from '../../support/collections';
import type { Edit } from '../../workspace/edits';
import { endOfLine, indentAt, lineBreakAt, startOfLine, startOfNextLine, startsLine } from '../../workspace/lines';
import type { Model } from '../model/model';
import { withoutEnding } from '../packages/layout';
import { isForEffect } from '../symbols/load-order';
import type { FileFacts, ImportStatement } from '../syntax/facts';
import { commentsWithin, endsLine, withComments } from './comments';
import { hasHabit, stepOf, widthOf } from './style';

export interface NewImport {
  readonly local: string;
  /** `default`, `*` or an exported name. */
  readonly imported: string;
  readonly source: string;
  readonly typeOnly: boolean;
  /** Today the module is loaded by a file that first imports something for its effect. */
  readonly followsEffects?: boolean;
}

export function declares(file: FileFacts, name: string): boolean {
  return file.imports.has(name) || file.declarations.has(name) || file.classNames.has(name);
}

/** How `file` would import the project's file at `path`, with an ending if its other imports have one. */
export function relativeSpecifier(file: FileFacts, path: string): string {
  const sample = file.importStatements.find(({ source }) => source.startsWith('.'))?.source ?? '';
  const relative = posix.relative(posix.dirname(file.path), path).replace(/^(?!\.\.\/)/, './');
  const stem = withoutEnding(relative);
  if (/\.[cm]?js$/.test(sample)) return `${stem}.${/\.([cm])[jt]s$/.exec(path)?.[1] ?? ''}js`;
  return /\.[cm]?tsx?$/.test(sample) ? relative : stem.replace(/\/index$/, '');
}

/**
 * Adds imports and drops those in `unused`. A name that the file has already is marked as a type. The file must have
 * an import statement if any is added.
 */
export function importEdits(
  file: FileFacts,
  added: readonly NewImport[],
  unused: readonly string[],
  model: Model,
): Edit[] {
  // A value serves as a type too.
  const byName = groupBy(added, ({ local }) => local);
  const wanted = [...byName.values()].map((same) => same.find(({ typeOnly }) => !typeOnly) ?? same[0]!);
  const homeOf = ({ local, source, imported }: NewImport): ImportStatement | undefined =>
    imported === '*' || imported === 'default'
      ? undefined
      : (file.importStatements.find(({ named }) => named.some((one) => one.local === local)) ??
        file.importStatements.find((one) => one.source === source && !one.typeOnly && one.named.length > 0));
  const byHome = groupBy(wanted, homeOf);
  const edits = file.importStatements.flatMap((statement) =>
    amend(file, statement, byHome.get(statement) ?? [], unused),
  );
  const homeless = groupBy(byHome.get(undefined) ?? [], ({ source, imported }) =>
    imported === '*' || imported === 'default' ? `${imported} ${source}` : source,
  );
  const groups = [...homeless.values()].sort(([left], [right]) => compareSources(left!.source, right!.source));
  return [...groups.map((group) => newStatement(file, group, model)), ...edits];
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
    const present = items.find(({ local }) => local === one.local);
    if (present) {
      present.text = `type ${present.text}`;
      continue;
    }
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

const isRelative = (source: string): boolean => source.startsWith('.');

/** Packages come before the project's own files. */
function compareSources(left: string, right: string): number {
  return Number(isRelative(left)) - Number(isRelative(right)) || compareText(left.toLowerCase(), right.toLowerCase());
}

/** The statement before which a new one is in sorted place. Undefined is the end, where the order of loading stays. */
function successorOf(file: FileFacts, group: readonly NewImport[], model: Model): ImportStatement | undefined {
  const { source, followsEffects } = group[0]!;
  const { importStatements: all, text } = file;
  const target = model.layout.locate(file.path, source);
  const isErased = group.every(
    ({ typeOnly, imported }) =>
      typeOnly || model.origins.declarationOf(model.origins.imported(file, source, [imported]))?.isValue === false,
  );
  if (!isErased && target && (followsEffects || model.loadOrder.leadsToCircle(target))) return undefined;
  const movable = all.slice(all.findLastIndex(isForEffect) + 1);
  const peers = movable.filter((one) => isRelative(one.source) === isRelative(source));
  const isSorted = peers.every((one, at) => at === 0 || compareSources(peers[at - 1]!.source, one.source) <= 0);
  const later = (isSorted && peers.length > 0 ? peers : peers.length > 0 ? [] : movable).find(
    (one) => compareSources(one.source, source) > 0,
  );
  const successor = later ?? (peers.length > 0 ? all[all.indexOf(peers.at(-1)!) + 1] : undefined);
  return successor && startsLine(text, successor.start) ? successor : undefined;
}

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
  const successor = successorOf(file, group, model);
  const previous = successor ? importStatements[importStatements.indexOf(successor) - 1] : last;
  // Between two groups of imports, it joins the one of its own kind.
  if (successor && (!previous || isRelative(successor.source) === isRelative(source))) {
    // A comment above the first import may be the file's header, and stays on top.
    const above = withComments(file, successor).start;
    const isAboutImport = previous ?? /@ts-|eslint-disable-next/.test(text.slice(above, successor.start));
    const at = startOfLine(text, isAboutImport ? above : successor.start);
    return { file: path, start: at, end: at, text: statement + lineBreakAt(text, successor.start) };
  }
  const { end } = withComments(file, previous!);
  const lineBreak = lineBreakAt(text, end);
  if (!endsLine(text, end)) return { file: path, start: end, end, text: ` ${statement}` };
  const at = startOfNextLine(text, endOfLine(text, end));
  return { file: path, start: at, end: at, text: statement + lineBreak };
}
