import { isWholeFile } from '../../apply/proof/changes';
import type { UnseenReason } from '../../apply/proof/public-types';
import type { ApplyResult, ProofSummary } from '../../commands/results/apply';
import type { Place, Skip } from '../../plan/outcome';
import { groupBy, unique } from '../../support/collections';
import { count, digits } from '../../support/words';
import type { Style } from '../style';
import { heading, indent, page, placeLine } from './parts';

const UNSEEN: Readonly<Record<UnseenReason, string>> = {
  'not-created': 'Not seen, since no context created the class',
  'no-bean': 'Not seen, since the field held null or a value that is no bean',
  'not-rebuilt': 'Not seen, since the command ran the same class file as before',
};

/** What follows the report of an apply under --prove. */
export function proofText({ proof, phases, summary }: ApplyResult, style: Style): string {
  if (!proof) return '';
  const disproved = phases.flatMap(({ skipped }) => skipped.filter(({ code }) => code === 'disproved'));
  const paragraphs = [
    [heading('Proof', `${count(proof.runs, 'run')} of ${proof.command}`, style)],
    ...(proof.contexts > 0 ? unseenParagraphs(proof, style) : []),
    ...adviceParagraphs(disproved, style),
    verdict(proof, summary.files > 0).map(style.strong),
  ];
  return `\n${page(paragraphs)}`;
}

function unseenParagraphs({ unseen }: ProofSummary, style: Style): string[][] {
  return [...groupBy(unseen, ({ reason }) => reason)].map(([reason, places]) => [
    `${style.notice(UNSEEN[reason])} ${style.faint(`(${digits(places.length)})`)}`,
    ...indent(
      [...groupBy(places, (place) => `${place.file} ${place.class}`).values()].map((own) => classLine(own, style)),
    ),
  ]);
}

/** A class that no context created has all its members in the list, so they share a line. */
function classLine(places: readonly Place[], style: Style): string {
  const members = places.flatMap(({ member }) => member || []);
  return (
    placeLine({ ...places[0]!, member: '' }, style) + style.plain(members.length > 0 ? `: ${members.join(', ')}` : '')
  );
}

function adviceParagraphs(disproved: readonly Skip[], style: Style): string[][] {
  const members = unique(disproved.filter((skip) => !isWholeFile(skip)).map((skip) => placeLine(skip, style)));
  const files = unique(disproved.filter(isWholeFile).map(({ file }) => file));
  const comments = [
    'To keep what was disproved out of later plans, put this comment above each of these:',
    '  // beanshift-ignore: disproved',
  ];
  const config = ['To keep these files out of later plans, add this to beanshift.config.json:'];
  return [
    members.length > 0 ? [...comments, ...indent(members)] : [],
    files.length > 0 ? [...config, style.plain(`  "exclude": ${JSON.stringify(files)}`)] : [],
  ];
}

function verdict({ contexts, changed, seen, disproved }: ProofSummary, hasKeptSome: boolean): string[] {
  const withdrawn = `${count(disproved, 'change was', 'changes were')} disproved and withdrawn.`;
  if (!hasKeptSome && disproved > 0) return [`${withdrawn} None remains.`];
  return [
    disproved > 0 ? `${withdrawn} The command passes with the rest.` : 'The command passes with every change.',
    contexts > 0
      ? `${digits(seen)} of ${count(changed, 'changed point')} ${seen === 1 ? 'was' : 'were'} seen in a running container, with the same beans as before.`
      : 'No Spring context started, so only the exit status was compared.',
  ];
}
