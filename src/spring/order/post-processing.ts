import { bareVariable, isReassigned } from '../../jvm/bodies/statements';
import { simpleName } from '../../jvm/symbols/names';
import type { Annotation, MethodSymbol, TypeName, TypeSymbol } from '../../jvm/symbols/symbols';
import { ownType } from '../../jvm/symbols/types';
import {
  ASPECT,
  AOP_NAMESPACE,
  ADVISING_TYPE,
  BEAN_POST_PROCESSOR,
  REPLACING_CALLBACK,
} from '../../libraries/spring/life-cycle';
import { cached, flatMap } from '../../support/collections';
import type { Bean } from '../beans/bean';
import type { Codebase } from '../project/codebase';
import type { Application } from '../resolution/application';

/** What post-processors may do to a bean. An annotation or a supertype that we do not know may ask for anything. */

/** The library types that a bean is known to be of. */
export function ancestorsOf({ hierarchy }: Codebase, { type, classes }: Bean): TypeName[] {
  const types = [...(type.kind === 'class' ? [type] : []), ...classes.map(ownType)];
  return flatMap(types, (one) => hierarchy.libraryAncestors(one));
}

const processorsByBean = (): Map<Bean, boolean> => new Map();

export function isPostProcessor(codebase: Codebase, bean: Bean): boolean {
  return cached(codebase.once(processorsByBean), bean, () =>
    ancestorsOf(codebase, bean).some(({ name }) => BEAN_POST_PROCESSOR.test(simpleName(name))),
  );
}

const withOwnProcessors = new WeakMap<Application, boolean>();
const withReplacers = new WeakMap<Application, boolean>();
const withOwnAdvice = new WeakMap<Application, boolean>();

function hasOwnProcessors(application: Application): boolean {
  const { beans, codebase } = application;
  return cached(withOwnProcessors, application, () => beans.some((bean) => isPostProcessor(codebase, bean)));
}

/** Whether it is a post-processor that may return anything but the bean that it is given. */
function replacesBeans(codebase: Codebase, bean: Bean): boolean {
  if (!isPostProcessor(codebase, bean)) return false;
  const lineage = bean.classes.flatMap((type) => [...codebase.hierarchy.lineage(type)]);
  if (lineage.length === 0 || lineage.some(({ superclass }) => superclass && !superclass.declaration)) return true;
  const returnsOther = ({ body, parameters: [given] }: MethodSymbol): boolean =>
    !!body &&
    (!body.isKnown ||
      isReassigned(body, given!) ||
      body.nodes.some(
        ({ kind, timing, parts }) => kind === 'return' && timing === 'now' && bareVariable(parts[0]) !== given,
      ));
  return lineage
    .flatMap(({ methods }) => methods)
    .some((method) => REPLACING_CALLBACK.test(method.name) && method.parameters.length > 0 && returnsOther(method));
}

function hasOwnAdvice(application: Application): boolean {
  const { beans, codebase } = application;
  const { xml, workspace } = codebase.setup;
  return cached(
    withOwnAdvice,
    application,
    () =>
      codebase.filesUsing([ASPECT]).length > 0 ||
      beans.some((bean) => ancestorsOf(codebase, bean).some(({ name }) => ADVISING_TYPE.test(name))) ||
      [...xml.files].some((file) => workspace.read(file)?.includes(AOP_NAMESPACE)),
  );
}

/** The library annotations on the bean's classes and their methods, and those that the project's own carry. */
function annotationsOn({ hierarchy, program }: Codebase, bean: Bean, withFields: boolean): Annotation[] {
  const partsOf = (type: TypeSymbol): readonly Annotation[] =>
    [type, ...type.methods, ...(withFields ? type.fields : [])].flatMap(({ annotations }) => annotations);
  const written = bean.classes.flatMap((type) => [...hierarchy.ancestry(type)]).flatMap(partsOf);
  return program.withMeta([...written, ...(bean.factory?.annotations ?? [])]).filter(({ declaration }) => !declaration);
}

/** Whether the bean is the same whichever post-processors exist when it is created. */
export function needsNoProcessing(application: Application, bean: Bean): boolean {
  const { codebase } = application;
  const untouched = codebase.libraries.that('neverProcessed');
  return (
    !hasOwnProcessors(application) &&
    !hasOwnAdvice(application) &&
    ancestorsOf(codebase, bean).every((ancestor) => untouched.has(ancestor)) &&
    annotationsOn(codebase, bean, true).every(({ type }) => untouched.has(type))
  );
}

/**
 * Whether a post-processor may put another object in the bean's place once it is complete, as the one for `@Async`
 * does. That fails if a cycle has handed out the bean itself by then.
 */
export function mayBeReplacedLate(application: Application, bean: Bean): boolean {
  const { codebase } = application;
  const { libraries } = codebase;
  const isHarmless = (type: TypeName): boolean =>
    libraries.that('neverProcessed').has(type) || libraries.that('neverReplacedLate').has(type);
  return (
    cached(withReplacers, application, () => application.beans.some((other) => replacesBeans(codebase, other))) ||
    !ancestorsOf(codebase, bean).every(isHarmless) ||
    !annotationsOn(codebase, bean, false).every(({ type }) => isHarmless(type))
  );
}
