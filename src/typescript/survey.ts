import type { PhaseName } from '../plan/options';
import { type Finding, MANY_DEPENDENCIES, type Resolution, type Survey } from '../plan/project';
import { groupBy, unique } from '../support/collections';
import { isTest } from './file-kinds';
import { Cycles, namesAlong } from './wiring/cycles';
import { injectedMembers } from './wiring/injected-members';
import type { Model } from './wiring/model';
import { isRefusal, type MemberPoint, placeOf, type Point } from './wiring/types';

export function surveyOf(model: Model): Survey {
  const classes = model.classes.filter(({ file }) => !isTest(file.path));
  const points = classes.flatMap((owner) => model.pointsOf(owner));
  const count = (style: Point['style']): number => points.filter((point) => point.style === style).length;
  const byAnnotation = groupBy(points, ({ main }) => (main ? `@${main.name}` : 'implicit'));
  const findings = (faultOf: (point: Point) => string | undefined): Finding[] =>
    points.flatMap((point) => {
      const message = faultOf(point);
      return message ? [{ ...placeOf(point), message }] : [];
    });
  const ruleIf = (fault: string, point: Point): string | undefined =>
    model.answer(point).fault === fault ? model.answer(point).rule : undefined;
  const cycles = new Cycles(model, ({ owner }) => !isTest(owner.file.path));
  return {
    files: model.sources.files.length,
    beans: classes.filter((owner) => model.beanOf(owner)).length,
    byAnnotation: Object.fromEntries([...byAnnotation].map(([name, group]) => [name, group.length])),
    byStyle: { field: count('field'), setter: count('setter'), constructor: count('constructor') },
    cycles: cycles.all().map(namesAlong),
    ambiguous: findings((point) => ruleIf('ambiguous', point)),
    broken: findings((point) => whyNeverInjected(point, model) ?? ruleIf('broken', point)),
    crowded: classes
      .map((owner) => ({ ...placeOf({ owner }), dependencies: model.pointsOf(owner).length }))
      .filter(({ dependencies }) => dependencies > MANY_DEPENDENCIES),
    next: nextPhases(model, points),
    notes: unique(points.map((point) => describeContainer(point, model))),
  };
}

function whyNeverInjected(point: Point, model: Model): string | undefined {
  if (point.style === 'constructor') return undefined;
  if (point.slot.modifiers.includes('static')) return 'A static member is not injected.';
  const heir = model.hierarchy
    .childrenOf(point.owner)
    .find(
      (child) =>
        point.container.inheritsInjection?.(child, model) === false &&
        !model.marksOf(child).some(({ role }) => role === 'other') &&
        injectedMembers(child, model).get(point.slot.name) === point,
    );
  return heir && `${heir.name} does not inherit this injection, so the member is undefined there.`;
}

function nextPhases(model: Model, points: readonly Point[]): Survey['next'] {
  const members = points.filter((point) => point.style !== 'constructor');
  const unnamed = model.classes.filter((owner) => {
    const bean = isTest(owner.file.path) ? undefined : model.beanOf(owner);
    return bean?.main.role === 'bean' && bean.container.naming?.nameFor(bean, model);
  });
  const counts: [PhaseName, number][] = [
    ['field-to-constructor', members.filter((point) => !hasNoParameterForm(point, model)).length],
    ['qualifier-to-resource', members.filter((point) => point.container.naming?.qualifiedToName(point, model)).length],
    ['explicit-bean-names', unnamed.length],
  ];
  return counts.filter(([, count]) => count > 0).map(([phase, count]) => ({ phase, members: count }));
}

function hasNoParameterForm(point: MemberPoint, model: Model): boolean {
  const spelling = point.container.asParameter(point, model);
  return isRefusal(spelling) && spelling.code.includes('container');
}

function describeContainer({ container, owner }: Point, model: Model): string {
  const version = model.layout.packages.majorVersion(owner.file.path, container.modules.slice(0, 1));
  return container.assumption ?? `Container: ${container.title}${version === undefined ? '' : ` ${version}`}.`;
}

/** How the points called `member` in the classes called `className` are resolved. */
export function resolutionsOf(model: Model, className: string, member: string): Resolution[] {
  return model.classesSpelled([className]).flatMap((owner) => {
    const point =
      injectedMembers(owner, model).get(member) ?? model.pointsOf(owner).find(({ slot }) => slot.name === member);
    if (!point) return [];
    const { slot, marks, container } = point;
    const { candidates, chosen, rule } = model.answer(point);
    const declaration = [...marks.map(({ text }) => text), slot.type ? `${slot.name}: ${slot.type.text}` : slot.name];
    return {
      ...placeOf(point),
      declaration: declaration.join(' ').replace(/\s+/g, ' '),
      ...(point.owner !== owner && { context: owner.name }),
      candidates: candidates.map((provider) => ({
        name: provider.keys.find(({ string }) => string !== undefined)?.string ?? provider.keys[0]!.label,
        type: provider.label,
        at: provider.at,
        chosen: chosen.includes(provider),
        traits: [...provider.traits, ...(provider.named ? [`named ${provider.named.label}`] : [])],
      })),
      rule: container.assumption ? `${rule} Spring's rules are assumed.` : rule,
    };
  });
}
