import { isAssignable } from '../../jvm/symbols/assignability';
import type { Annotation } from '../../jvm/symbols/symbols';
import { rawType } from '../../jvm/symbols/types';
import type { Bean } from '../beans/bean';
import { registersUnknownClasses } from '../beans/registered-beans';
import { catalogueOf } from '../catalogue/catalogue';
import type { LibraryBean } from '../catalogue/read-catalogue';
import type { Application } from './application';
import type { Lookup } from './lookup';

/** What the jars say about the beans that one point may get. */
export interface LibraryEvidence {
  /** The declared beans of its class that do not stand back for the project's. */
  readonly beans: readonly LibraryBean[];
  readonly mayHavePrimary: boolean;
  /** How a library's bean of this name goes with the point's type. Undefined if there is none. */
  named(name: string): 'fits' | 'may-fit' | 'other' | 'unknown' | undefined;
}

/** Undefined where jars are missing, or where they show no bean for a point that works: a fact is lacking then. */
export function evidenceFor(
  { application, shape: { element }, request }: Lookup,
  hasOwn: boolean,
): LibraryEvidence | undefined {
  const { codebase, deployment } = application;
  const { hierarchy, libraries } = codebase;
  const catalogue = catalogueOf(codebase, deployment);
  if (!catalogue?.isComplete || element.kind !== 'class' || codebase.once(registersUnknownClasses)) return undefined;
  const stays = (bean: LibraryBean): boolean =>
    !bean.standsBackFor.some((condition) => isMetByProject(application, bean, condition));
  const beans = element.declaration ? [] : catalogue.ofClass(hierarchy, element).filter(stays);
  const asked = [
    ...(request.naming === 'explicit' ? [request.name] : []),
    ...request.qualifiers.map(({ name }) => name ?? ''),
  ];
  const answers = beans.filter(({ names }) => asked.every((name) => names.includes(name)));
  if (!hasOwn && answers.length === 0) return undefined;
  return {
    beans,
    mayHavePrimary:
      beans.some((bean) => bean.isPrimary) || (!element.declaration && catalogue.mayMakePrimary(hierarchy, element)),
    named(name) {
      const fitting = beans.filter(({ names }) => names.includes(name));
      if (fitting.length > 0) {
        return fitting.every(({ type }) => isAssignable(hierarchy, type, element) === 'yes') ? 'fits' : 'may-fit';
      }
      if (catalogue.named(name).some(stays)) return 'other';
      return catalogue.mayRegister(name) || libraries.beanNames.has(name) ? 'unknown' : undefined;
    },
  };
}

/** Whether the project certainly has a bean for which `@ConditionalOnMissingBean` makes the library's stand back. */
function isMetByProject(application: Application, bean: LibraryBean, condition: Annotation): boolean {
  const { setup } = application.codebase;
  if ([...condition.attributes.keys()].some((key) => !['value', 'type', 'name'].includes(key))) return false;
  // The project's own auto-configuration may come after the library's.
  const comesFirst = (own: Bean): boolean => {
    const declarer = own.factory?.owner ?? own.classes[0];
    return (
      own.conditions.length === 0 && !(declarer && setup.isAutoConfiguration((declarer.outer ?? declarer).binaryName))
    );
  };
  const names = condition.strings('name').flatMap((name) => name ?? []);
  const classes = [...condition.classes('value'), ...condition.strings('type').map((name) => ({ name: name ?? '' }))];
  const types = names.length + classes.length > 0 ? classes.map(rawType) : [bean.type];
  return (
    names.some((name) => application.named(name).some(comesFirst)) ||
    types.some((type) => application.candidates(type).some((one) => one.fits === 'yes' && comesFirst(one.bean)))
  );
}
