import { append } from '../../../src/support/collections';
import type { Model } from '../../../src/typescript/model/model';
import { newObstacle, type Obstacle } from '../../../src/typescript/symbols/obstacle';
import { locationOf, type ProjectClass } from '../../../src/typescript/symbols/project-class';
import { type Access, ANY_MEMBER, type MemberFacts } from '../../../src/typescript/syntax/facts';

interface Code {
  readonly owner: ProjectClass;
  readonly member: MemberFacts;
}

function isInstance({ modifiers }: MemberFacts): boolean {
  return !modifiers.includes('static');
}

function runsInConstruction(member: MemberFacts): boolean {
  return member.kind === 'constructor' || (member.kind === 'property' && !member.holdsFunction);
}

/**
 * The members that are touched while a class or one of its subclasses is constructed. Today they are still empty
 * then, and whatever is assigned to them is overwritten. The constructors of base classes do not count: they run
 * before a parameter is assigned, and so see what they saw.
 */
export function touchedInConstruction(subject: ProjectClass, model: Model): (member: string) => Obstacle | undefined {
  const family = model.hierarchy.familyFrom(subject);
  const codeOf = (owner: ProjectClass): Code[] => owner.members.filter(isInstance).map((member) => ({ owner, member }));
  const pending = family
    .flatMap(codeOf)
    .filter(({ member }) => runsInConstruction(member) && member.accesses.length > 0)
    .map((code) => ({ ...code, isCertain: true }));
  if (pending.length === 0) return () => undefined;

  const callable = new Map<string, Code[]>();
  for (const code of [...family, ...model.hierarchy.ancestorsOf(subject)].flatMap(codeOf)) {
    if (!runsInConstruction(code.member)) append(callable, code.member.name, code);
  }
  const touched = new Map<string, Obstacle>();
  const reached = new Map<MemberFacts, boolean>();
  for (const { owner, member, isCertain } of pending) {
    for (const access of member.accesses) {
      const isDirect = isCertain && !access.inCallback;
      // A callback that would throw on the empty member evidently runs later.
      const couldRun = isDirect || access.kind === 'read' || access.kind === 'write';
      if (couldRun && !touched.has(access.name)) touched.set(access.name, obstacleFor(access, isDirect, owner));
      for (const code of callable.get(access.name) ?? []) {
        const runs = isDirect && (access.kind === 'call' || code.member.kind.endsWith('etter'));
        if (reached.get(code.member) === true || reached.get(code.member) === runs) continue;
        reached.set(code.member, runs);
        pending.push({ ...code, isCertain: runs });
      }
    }
  }
  return (member) => touched.get(member) ?? touched.get(ANY_MEMBER);
}

function obstacleFor(access: Access, isDirect: boolean, owner: ProjectClass): Obstacle {
  const verb = isDirect && access.name !== ANY_MEMBER ? 'is' : 'may be';
  const message = `It ${verb} ${access.kind === 'write' ? 'assigned' : 'read'} during construction, before it is injected.`;
  return newObstacle('read-during-construction', message, locationOf(owner, access));
}
