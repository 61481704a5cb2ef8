import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { shortType } from '../../jvm/symbols/types';
import type { Candidate, Resolution } from '../../plan/project';
import { unique } from '../../support/collections';
import { capitalize } from '../../support/identifiers';
import { type Bean, nameOf } from '../beans/bean';
import { type InjectedMember, isLive, membersOf, placeOfPoint, type Point } from '../points/members';
import type { Codebase } from '../project/codebase';
import type { Rule } from '../resolution/choose';
import { asBuilt, beansConsidered, type Lookup } from '../resolution/lookup';
import { choicesWithLibraries, possibleChoices } from '../resolution/possible-choices';
import { destinationOf } from '../wiring/destinations';
import { injectionsByPoint, injectionsOf, isBean, wirings } from '../wiring/injections';

const RULES: Readonly<Record<Rule, string>> = {
  'only-candidate': 'it is the only bean that fits the type and the qualifiers',
  'resource-name': '@Resource finds it by name, which comes before type and @Primary',
  primary: 'it is @Primary',
  fallback: 'all the others are @Fallback',
  name: 'it has the name of the injection point',
  'qualifier-name': 'it has the name in the qualifier',
  priority: 'it has the highest @Priority',
  'default-candidate': 'it is the only default candidate',
  'all-candidates': 'every bean that fits the element type and the qualifiers is gathered',
  'collection-bean': 'it is itself a bean of the collection type',
  container: 'the container supplies this type itself',
  'run-time': 'the value is looked up at run time',
  converted: '@Resource finds one bean by name and converts it to the type',
  absent: 'no bean fits, and the point is optional',
  missing: 'no bean fits',
  ambiguous: 'several beans fit and no rule prefers one',
  'wrong-type': '@Resource finds a bean by name that is of another type',
};

export function resolutionsOf(codebase: Codebase, className: string, name: string): Resolution[] {
  const simple = className.slice(className.search(/[^.$]*$/));
  const wanted = `.${className.replaceAll('$', '.')}`;
  const classes = codebase.program
    .typesIn(
      codebase.files.filter(({ outline }) => outline.typeNames.some((type) => `.${type}`.endsWith(`.${simple}`))),
    )
    .filter(({ fullName }) => `.${fullName}`.endsWith(wanted));
  return classes.flatMap((type) =>
    pointsNamed(codebase, type, name).flatMap((point) => resolutionsOfPoint(codebase, point, type)),
  );
}

/** A point answers to its own name and to that of the field which it fills. */
function pointsNamed(codebase: Codebase, type: TypeSymbol, name: string): Point[] {
  const members = [...codebase.hierarchy.lineage(type)]
    .flatMap((owner) => membersOf(codebase, owner))
    .flatMap(({ points }) => points);
  const parameters = [...codebase.once(injectionsByPoint).keys()].filter(
    (point) => point.style === 'constructor' || point.style === 'bean-method',
  );
  const named = [...members, ...parameters].filter((point) => point.member === name);
  for (const owner of codebase.hierarchy.lineage(type)) {
    const own = named.filter((point) => point.owner === owner && (owner === type || members.includes(point)));
    const ownMembers = own.filter(({ style }) => style !== 'bean-method');
    if (own.length > 0) return ownMembers.length > 0 ? ownMembers : own;
  }
  return [...members, ...parameters].filter((point) => {
    const destination = destinationOf(codebase, point);
    return destination.name === name && (destination.owner === type || point.owner === type);
  });
}

function resolutionsOfPoint(codebase: Codebase, point: Point, asked: TypeSymbol): Resolution[] {
  const annotations = point.annotations.map(({ text }) => text.replace(/\s+/g, ' '));
  const base = {
    ...placeOfPoint(point),
    declaration: [...annotations, point.variable.typeText, point.variable.name].join(' '),
  };
  const heirs = codebase.hierarchy.descendants(asked);
  const isSeveral = codebase.once(wirings).length > 1;
  const answers = injectionsOf(codebase, point).flatMap(({ holder, lookup }) => {
    const { application } = lookup;
    const wiring = codebase.once(wirings).find((one) => one.application === application)!;
    const classes = isBean(holder) ? holder.classes : [...heirs].filter((type) => wiring.beansOf(type).length > 0);
    const isMember = point.style === 'field' || point.style === 'setter';
    return (isMember ? classes.filter((type) => heirs.has(type)) : [point.owner]).map((type) => {
      const context = [type !== point.owner && type.fullName, isSeveral && `application ${application.deployment.name}`]
        .filter(Boolean)
        .join(' in ');
      return { ...base, ...(context && { context }), ...answerOf(asBuilt(lookup)) };
    });
  });
  if (answers.length > 0) return [...new Map(answers.map((answer) => [JSON.stringify(answer), answer])).values()];
  const member = membersOf(codebase, point.owner).find(({ points }) => points.includes(point));
  return [{ ...base, candidates: [], rule: whyNotInjected(codebase, member, point.owner) }];
}

function whyNotInjected(codebase: Codebase, member: InjectedMember | undefined, owner: TypeSymbol): string {
  if (member && !isLive(codebase, member)) {
    return 'Spring does not inject it: it is static, or this version does not act on its annotation.';
  }
  return codebase.isTest(owner)
    ? 'It is in test code, whose container is put together by the test.'
    : `No bean in the source has this member of ${owner.name}.`;
}

function answerOf(lookup: Lookup): Pick<Resolution, 'candidates' | 'rule'> {
  const { successes, failures, beans: reachable } = possibleChoices(lookup);
  const beans = reachable.filter(
    (bean) =>
      lookup.request.dynamic || successes.some((choice) => choice.rule !== 'ambiguous' && choice.beans.includes(bean)),
  );
  const rules = unique((successes.length > 0 ? successes : failures).map(({ rule }) => RULES[rule]));
  const fromLibrary = choicesWithLibraries(lookup).successes.some((choice) =>
    choice.beans.some(({ origin, conditions }) => origin === 'library' && conditions.length > 0),
  );
  const sentence =
    rules.length > 1
      ? `Depending on profiles, conditions, the order of creation or the version of Spring: ${rules.join('; or ')}.`
      : `${capitalize(rules[0] ?? '')}.`;
  const isOnlyOutside = fromLibrary && successes.length === 0;
  return {
    candidates: unique([
      ...beansConsidered(lookup),
      ...(lookup.candidates.length > 0 ? lookup.application.candidates(lookup.shape.element) : []).map(
        ({ bean }) => bean,
      ),
    ]).map((bean) => candidateOf(bean, beans.includes(bean))),
    rule: isOnlyOutside
      ? 'No bean in the source settles it, so it comes from a library.'
      : `${rules.length > 0 ? sentence : 'Its bean is never created.'}${fromLibrary ? ' Libraries may declare more beans of this type.' : ''}`,
  };
}

function candidateOf(bean: Bean, chosen: boolean): Candidate {
  const traits = [
    bean.isPrimary && 'primary',
    bean.isFallback && 'fallback',
    bean.priority !== undefined && `priority ${bean.priority}`,
    !bean.isCandidate && 'no autowire candidate',
    !bean.namesAreKnown && 'name not known',
    ...bean.names.slice(1).map((alias) => `alias ${alias}`),
    ...bean.tags
      .filter(({ key }) => !key.endsWith('(value="")'))
      .map(
        ({ key }) =>
          `@${key
            .replace(/^[\w.]*\./, '')
            .replace('value=', '')
            .replace('()', '')}`,
      ),
    ...bean.conditions.map(({ label }) => label),
  ];
  return {
    name: nameOf(bean),
    type: shortType(bean.type),
    at: bean.locate?.(),
    chosen,
    traits: traits.filter((trait) => typeof trait === 'string'),
  };
}
