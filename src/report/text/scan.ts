import type { LanguageSurvey, ScanResult } from '../../commands/results/scan';
import type { LanguageName } from '../../languages';
import { type Finding, MANY_DEPENDENCIES } from '../../plan/project';
import { compareText } from '../../support/collections';
import { count, digits } from '../../support/words';
import type { Style } from '../style';
import { cycleGroupLines } from './cycles';
import { heading, indent, page, placeLine, table } from './parts';

const LANGUAGE_TITLES: Readonly<Record<LanguageName, string>> = { java: 'Java', typescript: 'TypeScript' };

export function scanText({ languages }: ScanResult, style: Style): string {
  if (languages.length === 0) return 'No beans or injection points found.\n';
  return page(languages.flatMap((survey) => surveyParagraphs(survey, style)));
}

function surveyParagraphs(survey: LanguageSurvey, style: Style): string[][] {
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [style.strong(title), ...indent(lines)] : [];
  const listed = <Item>(title: string, items: readonly Item[], linesOf: (item: Item) => string[]): string[] =>
    section(`${title} (${digits(items.length)})`, items.flatMap(linesOf));
  const finding = (item: Finding): string[] => [placeLine(item, style), `  ${style.plain(item.message)}`];
  const counts = (entries: [string, number][]): string[] =>
    table(entries.map(([name, amount]) => [style.plain(name), digits(amount)]));

  const size = `${count(survey.files, 'file')}, ${count(survey.beans, 'bean')}`;
  const annotations = Object.entries(survey.byAnnotation).sort(
    ([leftName, left], [rightName, right]) => right - left || compareText(leftName, rightName),
  );
  const crowded = survey.crowded.toSorted((left, right) => right.dependencies - left.dependencies);
  return [
    [heading(LANGUAGE_TITLES[survey.language], size, style), ...survey.notes.map(style.plain)],
    section('Injection points by style', counts(Object.entries(survey.byStyle))),
    section('By annotation', counts(annotations)),
    listed('Cycles', survey.cycleGroups, (group) => cycleGroupLines(group, style)),
    listed('Ambiguous points', survey.ambiguous, finding),
    listed('Injections that cannot work', survey.broken, finding),
    listed(`Classes with more than ${MANY_DEPENDENCIES} dependencies`, crowded, (item) => [
      `${placeLine(item, style)}  ${digits(item.dependencies)}`,
    ]),
    section('Members for each codemod to look at', counts(survey.next.map(({ phase, members }) => [phase, members]))),
    [
      survey.next[0]
        ? `${style.good('Next:')} beanshift plan --phases ${survey.next[0].phase}`
        : 'No codemod has anything to do.',
    ],
  ];
}
