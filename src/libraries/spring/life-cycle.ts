import { type Library, methodsOf, within, words } from '../definition/library';
import { AUTOWIRED, BEAN, COMPONENT, CONFIGURATION, QUALIFIER, SPRING, VALUE } from './framework';

/** When Spring creates a bean, what it calls on it, and what its post-processors do to it. */

const FACTORY = `${SPRING}.beans.factory`;

export const PRIORITY_ORDERED = `${SPRING}.core.PriorityOrdered`;
export const IMPORT_RESOURCE = `${SPRING}.context.annotation.ImportResource`;
export const PUBLISH_EVENT = 'publishEvent';
export const ASPECT = 'org.aspectj.lang.annotation.Aspect';
export const AOP_NAMESPACE = 'springframework.org/schema/aop';
/** The names of the library types that make a bean a post-processor, or may. */
export const BEAN_POST_PROCESSOR =
  /(?:(?<!Factory|Registry|Message|Environment|Object)PostProcessor|AutoProxyCreator)$/;
export const ADVISING_TYPE = /^org\.(?:springframework\.aop|aopalliance)\..*(?:Advisor|Advice|Interceptor)$/;
/** The methods by which a post-processor works on other beans. */
export const PROCESSING_CALLBACK = /^postProcess(?!Bean)/;
/** Those whose result takes the bean's place. */
export const REPLACING_CALLBACK = /^postProcess(?:Before|After)Initialization$/;
/** Methods that only a factory bean has. */
export const FACTORY_METHODS = words('getObjectType createInstance');

/** The methods of Spring's interfaces and base classes that run while a bean is created. */
export const CALLBACKS = words(`afterPropertiesSet setApplicationContext setBeanFactory setBeanName setEnvironment
  setApplicationEventPublisher setResourceLoader setMessageSource setEmbeddedValueResolver setBeanClassLoader
  setServletContext setImportMetadata postProcessBeanFactory postProcessBeanDefinitionRegistry getObject createInstance
  initApplicationContext initServletContext initFilterBean initDao checkDaoConfig onInit`);

export const lifeCycle: Library = {
  name: "Spring's container",
  createdEarly: [
    `${SPRING}.context.annotation.CommonAnnotationBeanPostProcessor`,
    `${SPRING}.orm.jpa.support.PersistenceAnnotationBeanPostProcessor`,
    ...within(`${FACTORY}.annotation`, 'Autowired InitDestroy Required').map(
      (name) => `${name}AnnotationBeanPostProcessor`,
    ),
    `${SPRING}.boot.context.properties.ConfigurationPropertiesBindingPostProcessor`,
    `${FACTORY}.config.PropertyResourceConfigurer`,
    `${SPRING}.context.event.EventListenerMethodProcessor`,
  ],
  createdInTurn: [
    ...within(SPRING, 'web.** http.** security.** jdbc.** jms.** amqp.** kafka.** messaging.** cache.** data.**'),
    ...within(SPRING, 'scheduling.** transaction.** validation.** batch.** core.** aop.support.* boot.actuate.**'),
    ...within(SPRING, 'boot.web.** cloud.gateway.** dao.**'),
  ],
  neverProcessed: [
    ...[COMPONENT, `${SPRING}.stereotype.Service`, `${SPRING}.stereotype.Indexed`, QUALIFIER],
    ...within(`${SPRING}.context.annotation`, 'Primary Fallback Profile Lazy Description'),
    `${SPRING}.core.annotation.*`,
  ],
  neverReplacedLate: [
    ...[AUTOWIRED, VALUE, BEAN, CONFIGURATION, `${SPRING}.stereotype.Controller`],
    ...within(SPRING, 'transaction.annotation.* cache.annotation.* context.event.EventListener web.bind.annotation.*'),
    ...within(SPRING, 'scheduling.annotation.Scheduled context.annotation.DependsOn context.*Aware'),
    ...within(FACTORY, 'InitializingBean DisposableBean *Aware'),
  ],
  unchanging: within(`${SPRING}.core.env`, 'Environment'),
  withoutSettings: within(SPRING, 'util.* beans.BeanUtils core.annotation.* core.io.** core.ResolvableType'),
  runsLater: methodsOf(`${SPRING}.**`, 'schedule* submit* addCallback add*Listener'),
};
