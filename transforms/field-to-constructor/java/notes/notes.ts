import { basename } from 'node:path/posix';
import { hasModifier } from '../../../../src/jvm/symbols/declared';
import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { accessOf } from '../../../../src/spring/points/constructors';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { unique } from '../../../../src/support/collections';
import { someOf } from '../../../../src/support/words';
import { crowdedNote } from '../../notes';
import type { LazyMoves } from '../members/cycles';
import type { Layout } from '../plans/layout';
import { staleCommentNotes } from './stale-comments';
import { templateNotes } from './templates';

/** What a reviewer should know and the diff does not show, the gravest first. */
export function notesOn(codebase: Codebase, layouts: readonly Layout[], lazy: LazyMoves): string[] {
  const widened = layouts.filter(({ parameters, constructor }) => parameters.length > constructor.parameters.length);
  return [
    ...publishedNotes(codebase, widened),
    ...templateNotes(
      codebase.setup.workspace,
      widened.map(({ type }) => type),
    ),
    ...[...lazy].map(
      ([{ member, field }, cycle]) =>
        `Added @Lazy to ${member.owner.name}.${field.name} to break ${cycle.join(' -> ')}.`,
    ),
    ...layouts.flatMap(staleCommentNotes),
    ...widened
      .toSorted((left, right) => right.parameters.length - left.parameters.length)
      .flatMap(({ type, parameters }) => crowdedNote(type.shortName, parameters.length) ?? []),
  ];
}

function publishedNotes(codebase: Codebase, layouts: readonly Layout[]): string[] {
  const { build } = codebase.setup;
  const types = layouts
    .filter(({ type, constructor }) => isPublic(type) && /^(?:public|protected)$/.test(accessOf(type, constructor)))
    .map(({ type }) => type)
    .filter((type) => !codebase.isTest(type) && build.moduleOf(type.file.path).isPublished)
    // Other projects extend a base class more often than they create a component.
    .sort((left, right) => Number(left.isConcrete) - Number(right.isConcrete));
  if (types.length === 0) return [];
  const modules = unique(types.map(({ file }) => basename(build.moduleOf(file.path).folder) || 'the project'));
  const subject = modules.length > 1 ? 'look like published libraries' : 'looks like a published library';
  return [
    `Public constructors change in ${someOf(modules)}, which ${subject}. ` +
      `Code elsewhere that creates or extends these classes will break: ${someOf(types.map((type) => type.shortName))}.`,
  ];
}

function isPublic(type: TypeSymbol): boolean {
  const isOpen = hasModifier(type, 'public') || hasModifier(type, 'protected') || type.outer?.kind === 'interface';
  return isOpen && (!type.outer || isPublic(type.outer));
}
