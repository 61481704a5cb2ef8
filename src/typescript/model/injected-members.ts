import type { ProjectClass } from '../symbols/project-class';
import { isTest } from '../syntax/file-kinds';
import type { InjectionPoint, MemberPoint, Model } from './model';

/**
 * The point that fills each member of an instance of this class, inherited ones included. A parameter that is passed
 * to `super` fills whatever the base class keeps it in.
 */
export function injectedMembers(subject: ProjectClass, model: Model): Map<string, InjectionPoint> {
  const chain = [subject, ...model.hierarchy.ancestorsOf(subject)];
  const members = new Map<string, InjectionPoint>();
  let passed: (InjectionPoint | undefined)[] | undefined;
  for (const owner of chain) {
    const { ctor } = owner;
    if (!ctor) continue;
    const received: (InjectionPoint | undefined)[] =
      passed ?? ctor.parameters.map((variable) => model.pointsOf(owner).find((point) => point.variable === variable));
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
  for (const owner of chain.reverse()) {
    for (const point of model.membersOf(owner)) members.set(point.variable.name, point);
  }
  return members;
}

/** The injected properties and setters of the classes that are not tests. */
export function membersOutsideTests(model: Model): MemberPoint[] {
  return model.classes.filter(({ file }) => !isTest(file.path)).flatMap((owner) => model.membersOf(owner));
}
