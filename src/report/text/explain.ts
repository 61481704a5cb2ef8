import type { ExplainResult, Explanation, Verdict } from '../../commands/results/explain';
import { reasonsIn } from '../../commands/results/words';
import type { Candidate } from '../../plan/project';
import { count, shortName, where } from '../../support/words';
import type { Style } from '../style';
import { causeLines, heading, indent, page, paintDiff } from './parts';

export function explainText(result: ExplainResult, style: Style): string {
  return page(
    result.points.flatMap((point) => [
      [heading(shortName(point), where(point), style)],
      ...point.resolutions.map((resolution) => resolutionLines(resolution, style)),
      [
        style.strong('Each codemod, run alone'),
        ...indent(point.codemods.flatMap((one) => verdictLines(one, result, style))),
      ],
    ]),
  );
}

function resolutionLines(resolution: Explanation['resolutions'][number], style: Style): string[] {
  const { declaration, context, candidates, rule } = resolution;
  return [
    style.strong(declaration) + (context ? style.faint(`  in ${context}`) : ''),
    candidates.length > 0 ? '  Candidates:' : '  Candidates: none in the source',
    ...indent(candidates.map((candidate) => candidateLine(candidate, style))),
    `  Rule: ${style.plain(rule)}`,
  ];
}

function candidateLine({ name, type, at, chosen, traits }: Candidate, style: Style): string {
  return [
    chosen ? style.good(`* ${name}`) : style.plain(`  ${name}`),
    style.plain(type),
    traits.length > 0 && style.notice(`(${traits.join(', ')})`),
    at && style.place(where(at)),
  ]
    .filter(Boolean)
    .join('  ');
}

function verdictLines(verdict: Verdict, result: ExplainResult, style: Style): string[] {
  const { phase } = verdict;
  if (verdict.action === 'none') return [style.faint(`${phase}: nothing. ${verdict.message}`)];
  if (verdict.action === 'skip') {
    const { title, next } = reasonsIn(result)[verdict.code]!;
    const details = [...causeLines(verdict, style), `${style.good('Next:')} ${next}`];
    return [`${phase}: ${style.notice('skips it')}. ${title} ${style.faint(`[${verdict.code}]`)}`, ...indent(details)];
  }
  const others = verdict.files.length - 1;
  const hunks = verdict.diff.slice(verdict.diff.indexOf('\n@@') + 1);
  return [
    `${phase}: ${style.good('changes it')}${others > 0 ? `, and ${count(others, 'other file')} with it` : ''}.`,
    ...indent(paintDiff(hunks, style)),
  ];
}
