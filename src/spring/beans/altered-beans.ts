import { stringOf } from '../../jvm/bodies/resolve';
import { callsNamed, type Usage } from '../../jvm/bodies/usages';
import type { Call } from '../../jvm/symbols/symbols';
import { methodsOf } from '../../libraries/definition/library';
import { NameSet } from '../../libraries/name-set';
import { ADDS_ALIAS, ANY_OF_SPRING, HIDES_BEAN, MAKES_PRIMARY, SPRING } from '../../libraries/spring/framework';
import type { Codebase } from '../project/codebase';
import { type Bean, nameOf } from './bean';
import { openQuestion } from './conditions';
import { hasUnreadAnnotation } from './possible-beans';
import { registrations } from './registered-beans';

/** The names of the beans that some code touches; `true` stands for any. */
type Touched = ReadonlySet<string | true>;

/** Code can make any bean primary, give it an alias or take it away. What it may have done becomes an open question. */
export function withAlterations(codebase: Codebase, beans: readonly Bean[]): readonly Bean[] {
  const [primary, aliased, hidden] = [MAKES_PRIMARY, ADDS_ALIAS, HIDES_BEAN].map((methods) =>
    touchedBy(codebase, methods),
  ) as [Touched, Touched, Touched];
  return beans.map((bean) => {
    const isIn = (touched: Touched): boolean => touched.has(true) || bean.names.some((name) => touched.has(name));
    const isUnread = bean.origin === 'class' && bean.classes.some((type) => hasUnreadAnnotation(codebase, type));
    if (!(isUnread || [primary, aliased, hidden].some(isIn)) || bean.origin === 'library') return bean;
    return {
      ...bean,
      mayBePrimary: bean.mayBePrimary || isUnread || isIn(primary),
      mayBeHidden: isIn(hidden),
      namesAreKnown: bean.namesAreKnown && !isIn(aliased),
      conditions: isIn(hidden)
        ? [...bean.conditions, openQuestion(`code leaves ${nameOf(bean)} in place`, `${bean.id} stays`)]
        : bean.conditions,
    };
  });
}

function touchedBy(codebase: Codebase, methods: readonly string[]): Touched {
  const { program } = codebase;
  const springs = new NameSet(methodsOf(ANY_OF_SPRING, methods.join(' ')));
  const calls = callsNamed(program, methods).filter(
    ({ file, node }) =>
      !codebase.isTest({ file }) &&
      file.outline.imports.some(({ name }) => name.startsWith(SPRING)) &&
      (!node || springs.isCalled(program, node) !== 'no'),
  );
  const nameIn = ({ node }: Usage<Call>): string | true => stringOf(program, node?.arguments[0]) ?? true;
  return new Set(
    calls.flatMap((call) => {
      // A setter is called on a definition: one that the file has looked up, or else a new one of its own.
      if (call.node?.name.startsWith('set')) return callsNamed(program, ['getBeanDefinition'], [call.file]).map(nameIn);
      const name = nameIn(call);
      return name === true && codebase.once(registrations).has(call.file) ? [] : [name];
    }),
  );
}
