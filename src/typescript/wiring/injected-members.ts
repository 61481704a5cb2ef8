import type { Model } from './model';
import type { Point, ProjectClass } from './types';

/**
 * The point that fills each member of an instance of this class, inherited ones included. A parameter that is passed
 * to `super` fills whatever the base class keeps it in.
 */
export function injectedMembers(subject: ProjectClass, model: Model): Map<string, Point> {
  const chain = [subject, ...model.hierarchy.ancestorsOf(subject)];
  const members = new Map<string, Point>();
  let passed: (Point | undefined)[] | undefined;
  for (const owner of chain) {
    const { ctor } = owner;
    if (!ctor) continue;
    const received: (Point | undefined)[] =
      passed ?? ctor.parameters.map((slot) => model.pointsOf(owner).find((point) => point.slot === slot));
    const handedOn = (ctor.superCall?.args ?? []).map(({ name }) =>
      ctor.parameters.findIndex((parameter) => parameter.name === name?.join('.')),
    );
    ctor.parameters.forEach(({ keptIn, name }, position) => {
      const point = received[position];
      const member = keptIn ?? (handedOn.includes(position) && owner !== chain.at(-1) ? undefined : name);
      if (point && member !== undefined && !members.has(member)) members.set(member, point);
    });
    passed = handedOn.map((position) => received[position]);
  }
  // Properties are injected after construction, and so have the last word.
  for (const owner of chain.reverse()) for (const point of model.membersOf(owner)) members.set(point.slot.name, point);
  return members;
}
