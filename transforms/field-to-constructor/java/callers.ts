import { isIgnored } from '../../../src/jvm/java/code/ignore-comments';
import { methodsNamedIn } from '../../../src/jvm/java/code/own-calls';
import { type Creation, creationAt } from '../../../src/jvm/java/code/statements';
import type { MethodFacts } from '../../../src/jvm/java/facts';
import type { JavaFile } from '../../../src/jvm/java/java-file';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { scopeAt, type UseSite } from '../../../src/jvm/java/model/source-index';
import { indexAt } from '../../../src/jvm/java/syntax/tokens';
import type { Bean } from '../../../src/spring/beans/bean';
import { beanMethods, returnedBy } from '../../../src/spring/beans/method-beans';
import type { Codebase } from '../../../src/spring/codebase';
import { membersOf } from '../../../src/spring/points/members';
import { beansOfClass } from '../../../src/spring/safety/instantiators';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { mayGetArguments } from './class-obstacles';
import { callsOf } from './references';
import { reflectionObstacle } from './reflective-uses';

/** A `new` of the class that can be given more arguments. Its indexes are into the tokens of the whole file. */
export interface CallSite {
  readonly owner: Declaration;
  readonly file: JavaFile;
  readonly creation: Creation;
}

export interface BeanMethodSite extends CallSite {
  /** Absent in a test's configuration. */
  readonly bean?: Bean;
  readonly method: MethodFacts;
}

export interface Callers {
  readonly beanMethods: readonly BeanMethodSite[];
  readonly tests: readonly CallSite[];
}

/** Everything in Java that calls the class's constructor, or the first use that cannot follow a new signature. */
export function callersOf(
  codebase: Codebase,
  type: Declaration,
  canEdit: (path: string) => boolean,
): Callers | Obstacle {
  const sites: BeanMethodSite[] = [];
  const tests: CallSite[] = [];
  for (const use of codebase.program.index.usesOf(type.name)) {
    if (!means(codebase, use, type)) continue;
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

function means(codebase: Codebase, use: UseSite, type: Declaration): boolean {
  if (use.kind === 'string') return use.name === type.fullName;
  const { declaration, isGuess } = codebase.program.typeName(use.name, scopeAt(use.file, use.offset));
  // `outer.new Inner()` and types inherited by anonymous classes escape name resolution.
  return declaration === type || (!declaration && !!isGuess && !!type.outer);
}

function classify(
  codebase: Codebase,
  type: Declaration,
  use: UseSite,
  canEdit: (path: string) => boolean,
): CallSite | BeanMethodSite | Obstacle | undefined {
  const { file, offset, kind } = use;
  const byHand = (message: string): Obstacle => obstacle('instantiated-by-hand', message, file.locate(offset));
  if (kind === 'class-literal' || kind === 'string') return reflectionObstacle(codebase, type, use);
  if (kind === 'constructor-reference') return byHand(`${type.name}::new relies on its present constructor.`);
  if (kind === 'local-subclass') return byHand(`A local class extends ${type.name}.`);

  const creation = creationAt(file.tokens, indexAt(file.tokens, offset) - 1);
  const owner = scopeAt(file, offset).type;
  if (creation?.isAnonymous) return byHand(`An anonymous class extends ${type.name}.`);
  const method = owner?.methodAt(offset);
  const bean = method && beansOfClass(codebase, type).find(({ factory }) => factory?.method === method);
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
  if (isIgnored(owner, method)) {
    return obstacle(
      'ignored',
      `A beanshift-ignore comment covers a call of the constructor of ${type.name}.`,
      file.locate(offset),
    );
  }
  if (!method || !codebase.once(beanMethods).some((one) => one.method === method)) return { owner, file, creation };
  if (!bean && needsOtherTestBeans(codebase, owner)) {
    return byHand(`A test's configuration creates ${type.name}, among beans that may depend on it.`);
  }

  const { objects, isComplete } = returnedBy(owner, method);
  const start = owner.file.tokensIn(method.body!)[objects[0]?.creation.keyword ?? -1]?.start;
  if (!isComplete || objects.length > 1 || start !== file.tokens[creation.keyword]!.start) {
    return byHand(`The @Bean method ${method.name.text} does more with ${type.name} than create one and return it.`);
  }
  return signatureObstacle(codebase, bean, owner, method) ?? { owner, file, creation, bean, method };
}

/** We do not work out a test's own container, so a new parameter is safe only where it cannot close a cycle. */
function needsOtherTestBeans(codebase: Codebase, configuration: Declaration): boolean {
  const { methods, constructors } = configuration.facts;
  return (
    membersOf(codebase, configuration).length > 0 ||
    [...methods, ...constructors].some(({ parameters }) => parameters.length > 0)
  );
}

/** Set if something relies on the parameters that a `@Bean` method has today. */
function signatureObstacle(
  codebase: Codebase,
  bean: Bean | undefined,
  owner: Declaration,
  method: MethodFacts,
): Obstacle | undefined {
  const { hierarchy } = codebase;
  const name = method.name.text;
  const fixed = (why: string, at = owner.file.locate(method.name.start)): Obstacle =>
    obstacle('bean-method-signature', `The @Bean method ${name} cannot get new parameters: ${why}.`, at);
  const namesake = methodsNamedIn(new Set([...hierarchy.ancestry(owner), ...hierarchy.descendants(owner)]), name).find(
    (other) => other.method !== method,
  );
  if (namesake) return fixed('it is overloaded or overridden', namesake.owner.file.locate(namesake.method.name.start));
  if (method.annotations.some((annotation) => annotation.name === 'Override')) return fixed('it overrides a method');
  if (method.parameters.at(-1)?.isVarargs) return fixed('it takes varargs');
  if (bean?.isPrototype && mayGetArguments(codebase, owner, method.parameters)) {
    return fixed('its users may supply its arguments');
  }
  const [call] = callsOf(codebase, owner, name);
  if (call) return fixed('other code calls it', call.file.locate(call.offset));
  const mention = codebase.surroundings.foreign.of(owner.binaryName).find(({ kind }) => kind === 'code');
  return mention && fixed('code in another JVM language may call it', mention);
}
