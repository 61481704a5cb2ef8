import { returnedObjects } from '../../../../src/jvm/bodies/statements';
import { callsOf, nodeAt } from '../../../../src/jvm/bodies/usages';
import { methodsNamedIn } from '../../../../src/jvm/symbols/declared';
import type { UseSite } from '../../../../src/jvm/symbols/program';
import type { Creation, MethodSymbol, TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import type { Bean } from '../../../../src/spring/beans/bean';
import { beanMethods } from '../../../../src/spring/beans/method-beans';
import { membersOf } from '../../../../src/spring/points/members';
import { isNamedInCompactSource } from '../../../../src/spring/project/compact-sources';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { beansOfClass } from '../../../../src/spring/safety/instantiators';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { ignoredObstacle } from '../../../shared/java/exclusions';
import { isUseOf } from '../../../../src/spring/creators/class-values';
import { mayGetArguments } from '../../../../src/spring/creators/supplied-arguments';

/** A `new` of the class that can be given more arguments. */
export interface CallSite {
  readonly owner: TypeSymbol;
  readonly creation: Creation;
}

export interface BeanMethodSite extends CallSite {
  /** Absent in a test's configuration. */
  readonly bean?: Bean;
  readonly method: MethodSymbol;
}

export interface Callers {
  readonly beanMethods: readonly BeanMethodSite[];
  readonly tests: readonly CallSite[];
}

/** Everything in Java that calls the class's constructor, or the first use that cannot follow a new signature. */
export function callersOf(
  codebase: Codebase,
  type: TypeSymbol,
  canEdit: (path: string) => boolean,
): Callers | Obstacle {
  const sites: BeanMethodSite[] = [];
  const tests: CallSite[] = [];
  for (const use of codebase.program.usesOf(type.name)) {
    if (use.kind === 'class-literal' || use.kind === 'string' || !isUseOf(codebase, use, type)) continue;
    const found = classify(codebase, type, use, canEdit);
    if (found && 'code' in found) return found;
    if (found && 'method' in found) sites.push(found);
    else if (found) tests.push(found);
  }
  const hidden = beansOfClass(codebase, type).find(
    (bean) => bean.origin === 'method' && !sites.some((site) => site.bean === bean),
  );
  const mayBeSubclass = hidden && codebase.hierarchy.subclasses(type).length > 0;
  if (hidden && type.isConcrete && !mayBeSubclass) {
    return obstacle(
      'instantiated-by-hand',
      `A @Bean method returns a ${type.name} that it gets from elsewhere.`,
      hidden.locate?.(),
    );
  }
  return { beanMethods: sites, tests };
}

function classify(
  codebase: Codebase,
  type: TypeSymbol,
  use: UseSite,
  canEdit: (path: string) => boolean,
): CallSite | BeanMethodSite | Obstacle | undefined {
  const { file, offset, kind } = use;
  const byHand = (message: string): Obstacle => obstacle('instantiated-by-hand', message, file.locate(offset));
  if (kind === 'constructor-reference') return byHand(`${type.name}::new relies on its present constructor.`);
  if (kind === 'local-subclass') return byHand(`A local class extends ${type.name}.`);

  const body = codebase.program.source(file).bodyAt(offset);
  const creation = body && nodeAt(body, offset, 'new');
  if (body && !body.isKnown) {
    return obstacle('broken-file', `Code that could not be parsed creates ${type.name}.`, file.locate(offset));
  }
  const owner = body?.owner;
  if (creation?.isAnonymous) return byHand(`An anonymous class extends ${type.name}.`);
  const method = body?.method?.kind === 'method' ? body.method : undefined;
  const bean = method && beansOfClass(codebase, type).find(({ factory }) => factory === method);
  if (!creation || !owner || (!bean && !codebase.isTest(use))) {
    return byHand(`${type.name} is created with new, where there is nothing to pass to it.`);
  }
  if (!canEdit(file.path)) {
    return obstacle(
      'excluded-file',
      `A call of the constructor of ${type.name} would need new arguments.`,
      file.locate(offset),
    );
  }
  const ignored = ignoredObstacle(owner, method, `a call of the constructor of ${type.name}`, file.locate(offset));
  if (ignored) return ignored;
  if (!method || !codebase.once(beanMethods).some((one) => one.method === method)) return { owner, creation };
  if (!bean && needsOtherTestBeans(codebase, owner)) {
    return byHand(`A test's configuration creates ${type.name}, among beans that may depend on it.`);
  }

  const { objects, isComplete } = returnedObjects(method);
  if (!isComplete || objects.length > 1 || objects[0] !== creation) {
    return byHand(`The @Bean method ${method.name} does more with ${type.name} than create one and return it.`);
  }
  return signatureObstacle(codebase, bean, owner, method) ?? { owner, creation, bean, method };
}

/** We do not work out a test's own container, so a new parameter is safe only where it cannot close a cycle. */
function needsOtherTestBeans(codebase: Codebase, configuration: TypeSymbol): boolean {
  const { methods, constructors } = configuration;
  return (
    membersOf(codebase, configuration).length > 0 ||
    [...methods, ...constructors].some(({ parameters }) => parameters.length > 0)
  );
}

/** Set if something relies on the parameters that a `@Bean` method has today. */
function signatureObstacle(
  codebase: Codebase,
  bean: Bean | undefined,
  owner: TypeSymbol,
  method: MethodSymbol,
): Obstacle | undefined {
  const { hierarchy } = codebase;
  const name = method.name;
  const fixed = (why: string, at = owner.file.locate(method.offset)): Obstacle =>
    obstacle('bean-method-signature', `The @Bean method ${name} cannot get new parameters: ${why}.`, at);
  const namesake = methodsNamedIn(new Set([...hierarchy.ancestry(owner), ...hierarchy.descendants(owner)]), name).find(
    (other) => other !== method,
  );
  if (namesake) return fixed('it is overloaded or overridden', namesake.owner.file.locate(namesake.offset));
  if (method.annotations.some((annotation) => annotation.simpleName === 'Override')) {
    return fixed('it overrides a method');
  }
  if (method.parameters.at(-1)?.isVarargs) return fixed('it takes varargs');
  if (bean && mayGetArguments(codebase, bean, method.parameters)) {
    return fixed('its users may supply its arguments');
  }
  const [call] = callsOf(codebase.program, owner, name);
  if (call) return fixed('other code calls it', call.file.locate(call.offset));
  if (isNamedInCompactSource(codebase, name)) return fixed('a compact source file may call it');
  const mention = codebase.setup.foreign.of(owner.binaryName).find(({ kind }) => kind === 'code');
  return mention && fixed('code in another JVM language may call it', mention);
}
