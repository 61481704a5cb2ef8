import { type Library, mapTo, methodsOf, within, words } from '../definition/library';
import { ANY_OF_SPRING, SPRING } from './framework';

const FACTORY = `${SPRING}.beans.factory`;

/** A bean that takes one of these is shown the field or parameter that asks for it. */
export const POINT_DESCRIPTORS = within(FACTORY, 'InjectionPoint config.DependencyDescriptor');
/** The classes and methods through which a project gives other annotations a say at an injection point. */
export const READS_QUALIFIERS = words('DependencyDescriptor CustomAutowireConfigurer addQualifierType');
/** The methods that have Spring call the constructor of a class which they are given. */
export const CONSTRUCTS_BEAN = words('createBean register withUserConfiguration');
export const BEAN_POST_PROCESSOR = `${FACTORY}.config.BeanPostProcessor`;

/** What Spring and its sub-projects do with a class, besides making a bean of it. */
export const creation: Library = {
  name: 'Spring Data',
  types: mapTo([...POINT_DESCRIPTORS, `${SPRING}.context.annotation.AnnotationConfigApplicationContext`], []),
  instantiates: [
    `${SPRING}.data.**.Document`,
    ...within(`${SPRING}.data.**`, 'Table RedisHash KeySpace Node Persistent'),
  ],
  leavesToSpring: [ANY_OF_SPRING],
  bindsNoData: [
    ...within(
      SPRING,
      'beans.** context.** core.** lang.* stereotype.* transaction.** cache.** scheduling.annotation.*',
    ),
    ...within(SPRING, 'retry.** security.access.** validation.annotation.* test.** aop.** aot.**'),
    ...within(`${SPRING}.boot`, 'autoconfigure.** test.** context.properties.ConfigurationProperties web.servlet.*'),
    ...within(`${SPRING}.web.bind.annotation`, 'ExceptionHandler RequestAttribute SessionAttribute ResponseStatus'),
    ...within(`${SPRING}.**`, 'RefreshScope StepScope JobScope RequestScope SessionScope'),
  ],
  takesClassOnly: [
    ...methodsOf(
      `${SPRING}.aot.hint.**`,
      'registerType registerTypes registerReflectionHints registerJdkProxy onReachableType of',
    ),
    ...within(`${SPRING}.aot.hint.annotation`, 'RegisterReflection*'),
    ...methodsOf(`${SPRING}.core.**`, 'find*Annotation* get*Annotation* resolveTypeArgument* forClass forType*'),
    ...methodsOf(
      `${SPRING}.util.*`,
      'doWithFields doWithMethods doWithLocal* get*Methods getMethod* getUserClass getShortName',
    ),
    `${SPRING}.core.io.ClassPathResource`,
  ],
  takesNameOnly: [
    ...methodsOf(`${SPRING}.aot.hint.**`, 'registerTypeIfPresent'),
    ...methodsOf(`${SPRING}.util.*`, 'isPresent notNull isTrue state hasText'),
    ...methodsOf(ANY_OF_SPRING, 'containsBean getBeanDefinition'),
    ...within(
      SPRING,
      'boot.autoconfigure.** context.annotation.DependsOn beans.factory.annotation.Qualifier stereotype.*',
    ),
  ],
  takesKey: methodsOf(ANY_OF_SPRING, 'getAttribute setAttribute removeAttribute'),
  createsByReflection: [
    ...methodsOf(`${SPRING}.beans.BeanUtils`, 'instantiate instantiateClass'),
    '**.cglib.proxy.Enhancer#setSuperclass',
  ],
  findsClasses: methodsOf(ANY_OF_SPRING, 'forName resolveClassName findCandidateComponents getTargetClass getType'),
  passesArguments: [...methodsOf(ANY_OF_SPRING, 'getBean'), `${FACTORY}.ObjectProvider#getObject`],
  fillsSomeMembers: methodsOf(ANY_OF_SPRING, 'processInjection*'),
  fillsNothing: [`${ANY_OF_SPRING}#*`],
  setsProperties: [
    ...methodsOf(`${SPRING}.boot.context.properties.bind.Bindable`, 'ofInstance withExistingValue'),
    ...methodsOf(ANY_OF_SPRING, 'forBeanPropertyAccess copyProperties'),
  ],
};
