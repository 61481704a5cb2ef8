import { type Finding, MANY_DEPENDENCIES, type Resolution, type Survey } from '../plan/project';
import { groupBy, unique } from '../support/collections';
import { Cycles, namesAlong } from './model/cycles';
import { injectedMembers, membersOutsideTests } from './model/injected-members';
import type { InjectionPoint, Model } from './model/model';
import { placeOf } from './symbols/project-class';
import { isTest } from './syntax/file-kinds';

export function surveyOf(model: Model): Survey {
  const classes = model.classes.filter(({ file }) => !isTest(file.path));
  const points = classes.flatMap((owner) => model.pointsOf(owner));
  const count = (style: InjectionPoint['style']): number => points.filter((point) => point.style === style).length;
  const byAnnotation = groupBy(points, ({ main }) => (main ? `@${main.name}` : 'implicit'));
  const findings = (faultOf: (point: InjectionPoint) => string | undefined): Finding[] =>
    points.flatMap((point) => {
      const message = faultOf(point);
      return message ? [{ ...placeOf(point), message }] : [];
    });
  const ruleIf = (fault: string, point: InjectionPoint): string | undefined =>
    model.answer(point).fault === fault ? model.answer(point).rule : undefined;
  return {
    files: model.sources.files.length,
    beans: classes.filter((owner) => model.beanOf(owner)).length,
    byAnnotation: Object.fromEntries([...byAnnotation].map(([name, group]) => [name, group.length])),
    byStyle: { field: count('field'), setter: count('setter'), constructor: count('constructor') },
    cycles: cyclesOutsideTests(model).all().map(namesAlong),
    ambiguous: findings((point) => ruleIf('ambiguous', point)),
    broken: findings((point) => whyNeverInjected(point, model) ?? ruleIf('broken', point)),
    crowded: classes
      .map((owner) => ({ ...placeOf({ owner }), dependencies: model.pointsOf(owner).length }))
      .filter(({ dependencies }) => dependencies > MANY_DEPENDENCIES),
    notes: unique([
      ...points.map((point) => describeContainer(point, model)),
      ...membersOutsideTests(model).flatMap((point) => point.container.limitation?.(point, model) ?? []),
    ]),
  };
}

export function cyclesOutsideTests(model: Model): Cycles {
  return new Cycles(model, ({ owner }) => !isTest(owner.file.path));
}

function whyNeverInjected(point: InjectionPoint, model: Model): string | undefined {
  if (point.style === 'constructor') return undefined;
  if (point.variable.modifiers.includes('static')) return 'A static member is not injected.';
  const heir = model.hierarchy
    .childrenOf(point.owner)
    .find(
      (child) =>
        point.container.inheritsInjection?.(child, model) === false &&
        !model.decoratorsOf(child).some(({ role }) => role === 'other') &&
        injectedMembers(child, model).get(point.variable.name) === point,
    );
  return heir && `${heir.name} does not inherit this injection, so the member is undefined there.`;
}

function describeContainer({ container, owner }: InjectionPoint, model: Model): string {
  const version = model.layout.packages.versionOf(owner.file.path, container.modules.slice(0, 1))?.[0];
  return container.assumption ?? `Container: ${container.title}${version === undefined ? '' : ` ${version}`}.`;
}

/** How the points called `member` in the classes called `className` are resolved. */
export function resolutionsOf(model: Model, className: string, member: string): Resolution[] {
  return model.classesSpelled([className]).flatMap((owner) => {
    const point =
      injectedMembers(owner, model).get(member) ??
      model.pointsOf(owner).find(({ variable }) => variable.name === member);
    if (!point) return [];
    const { variable, decorators, container } = point;
    const { candidates, chosen, rule } = model.answer(point);
    const declaration = [
      ...decorators.map(({ text }) => text),
      variable.type ? `${variable.name}: ${variable.type.text}` : variable.name,
    ];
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
