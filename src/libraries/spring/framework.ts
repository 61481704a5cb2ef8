import { type Library, mapTo, methodsOf, within, words } from '../definition/library';
import { STANDARD_PROVIDER, STANDARD_QUALIFIER } from '../standard/injection';
import { REQUEST_OBJECTS } from '../standard/servlet';

export const SPRING = 'org.springframework';
const FACTORY = `${SPRING}.beans.factory`;
const CONTEXT = `${SPRING}.context.annotation`;
/** Any class of Spring's, as the owner of a method whose name says enough there. */
export const ANY_OF_SPRING = `${SPRING}.**`;

export const AUTOWIRED = `${FACTORY}.annotation.Autowired`;
export const QUALIFIER = `${FACTORY}.annotation.Qualifier`;
export const VALUE = `${FACTORY}.annotation.Value`;
export const LOOKUP = `${FACTORY}.annotation.Lookup`;
export const REQUIRED = `${FACTORY}.annotation.Required`;
export const QUALIFIER_MARKERS = [QUALIFIER, ...STANDARD_QUALIFIER];

export const BEAN = `${CONTEXT}.Bean`;
export const LAZY = `${CONTEXT}.Lazy`;
export const PRIMARY = `${CONTEXT}.Primary`;
export const FALLBACK = `${CONTEXT}.Fallback`;
export const PROFILE = `${CONTEXT}.Profile`;
export const IMPORT = `${CONTEXT}.Import`;
export const SCOPE = `${CONTEXT}.Scope`;
export const DEPENDS_ON = `${CONTEXT}.DependsOn`;
export const CONFIGURATION = `${CONTEXT}.Configuration`;
export const COMPONENT = `${SPRING}.stereotype.Component`;
export const COMPONENT_SCAN = `${CONTEXT}.ComponentScan`;
export const COMPONENT_SCANS = `${CONTEXT}.ComponentScans`;
export const ALIAS_FOR = `${SPRING}.core.annotation.AliasFor`;

export const APPLICATION_LISTENER = `${SPRING}.context.ApplicationListener`;
export const FACTORY_BEAN = `${FACTORY}.FactoryBean`;
export const ENVIRONMENT = `${SPRING}.core.env.ConfigurableEnvironment`;
export const PROVIDERS = [...within(FACTORY, 'ObjectFactory ObjectProvider'), ...STANDARD_PROVIDER];

/** Methods that set the generator of bean names. */
export const SETS_NAME_GENERATOR = words('setBeanNameGenerator beanNameGenerator');
/** The packages that any user of spring-context compiles against, and those that show a module to be one. */
export const COMES_WITH_CONTEXT = /^org\.springframework\.(?:beans|context|core)\./;
export const BRINGS_CONTEXT = /^org\.springframework\.(?:stereotype|context|boot)\b/;
/** The Java modules of the packages that a rewrite imports from. */
export const JAVA_MODULES: Readonly<Record<string, string>> = {
  'java.lang.': 'java.base',
  'java.util.': 'java.base',
  'javax.annotation.': 'java.annotation',
  'jakarta.annotation.': 'jakarta.annotation',
  'lombok.': 'lombok',
  [`${SPRING}.beans.`]: 'spring.beans',
  [`${SPRING}.context.`]: 'spring.context',
  [`${SPRING}.core.`]: 'spring.core',
};
/** Methods that read what a stereotype says. */
export const ATTRIBUTE_READERS = words(
  'value getValue getString getAnnotationAttributes getMergedAnnotationAttributes',
);
/** Attributes of any annotation whose string is a bean's name. */
export const BEAN_NAME_ATTRIBUTE =
  /^(?:\w+Ref|cacheManager|cacheResolver|keyGenerator|containerFactory|transactionManager|errorHandler|scheduler)$/;

/** The container hands these out itself: they have no bean name, and qualifiers do not count. */
export const RESOLVABLE_TYPES: ReadonlySet<string> = new Set([
  ...within(FACTORY, 'BeanFactory ListableBeanFactory support.DefaultListableBeanFactory'),
  ...within(`${FACTORY}.config`, 'AutowireCapableBeanFactory ConfigurableBeanFactory ConfigurableListableBeanFactory'),
  ...within(`${SPRING}.context`, 'ApplicationContext ConfigurableApplicationContext ApplicationEventPublisher'),
  `${SPRING}.context.support.GenericApplicationContext`,
  ...within(`${SPRING}.core.io`, 'ResourceLoader support.ResourcePatternResolver'),
  ...within(`${SPRING}.web.context`, 'WebApplicationContext request.WebRequest'),
  ...REQUEST_OBJECTS,
]);

const TASK_EXECUTOR = `${SPRING}.core.task.TaskExecutor`;
const ASYNC_EXECUTOR = `${SPRING}.core.task.AsyncTaskExecutor`;
const THREAD_POOL_EXECUTOR = `${SPRING}.scheduling.concurrent.ThreadPoolTaskExecutor`;
const THREAD_POOL_SCHEDULER = `${SPRING}.scheduling.concurrent.ThreadPoolTaskScheduler`;

/** The classes of the beans that XML elements of Spring's other namespaces define. */
export const XML_ELEMENT_CLASSES: ReadonlyMap<string, string> = new Map([
  ['util:list', 'java.util.List'],
  ['util:set', 'java.util.Set'],
  ['util:map', 'java.util.Map'],
  ['util:properties', 'java.util.Properties'],
  ['task:executor', THREAD_POOL_EXECUTOR],
  ['task:scheduler', THREAD_POOL_SCHEDULER],
  ['tx:advice', `${SPRING}.transaction.interceptor.TransactionInterceptor`],
  ['jdbc:embedded-database', 'javax.sql.DataSource'],
]);

const LOOKS_UP = methodsOf(
  ANY_OF_SPRING,
  `getBean getBeansOfType getBeanProvider getBeanNamesForType beanOfType beansOfTypeIncludingAncestors
  beanOfTypeIncludingAncestors beanNamesForTypeIncludingAncestors`,
);

/** Interfaces through which Spring calls a bean, and for which nothing asks. */
const LIFECYCLE = [
  ...within(FACTORY, 'InitializingBean DisposableBean SmartInitializingSingleton Aware *Aware'),
  ...within(`${SPRING}.context`, '*Aware ApplicationListener Lifecycle SmartLifecycle Phased'),
  ...within(`${SPRING}.core`, 'Ordered PriorityOrdered'),
];

/** Methods by which code changes how a bean that is declared elsewhere takes part in autowiring. */
export const MAKES_PRIMARY = words('setPrimary');
export const ADDS_ALIAS = words('registerAlias');
export const HIDES_BEAN = words('removeBeanDefinition setAutowireCandidate');
/** Words of code that starts a container from classes. */
export const STARTERS = words(`AnnotationConfigApplicationContext AnnotationConfigWebApplicationContext
  AnnotatedBeanDefinitionReader AnnotationConfigRegistry getRootConfigClasses SpringApplication SpringApplicationBuilder`);
export const BEAN_SCANNER = 'ClassPathBeanDefinitionScanner';

export const framework: Library = {
  name: 'Spring, before any bean exists,',
  types: {
    ...mapTo([AUTOWIRED, VALUE, BEAN, LAZY, PRIMARY, FALLBACK, PROFILE, SCOPE, COMPONENT_SCANS, ALIAS_FOR], []),
    ...mapTo([...RESOLVABLE_TYPES, ...PROVIDERS], []),
    ...mapTo(within(FACTORY, 'SmartFactoryBean config.AbstractFactoryBean'), [FACTORY_BEAN]),
    [ENVIRONMENT]: [`${SPRING}.core.env.Environment`],
    [TASK_EXECUTOR]: ['java.util.concurrent.Executor'],
    [ASYNC_EXECUTOR]: [TASK_EXECUTOR],
    [THREAD_POOL_EXECUTOR]: [ASYNC_EXECUTOR],
    [THREAD_POOL_SCHEDULER]: [ASYNC_EXECUTOR, `${SPRING}.scheduling.TaskScheduler`],
  },
  stereotypes: mapTo(
    [COMPONENT, ...within(`${SPRING}.stereotype`, 'Service Repository Controller'), CONFIGURATION],
    'value',
  ),
  beanNames: words(`environment systemProperties systemEnvironment messageSource lifecycleProcessor
    applicationEventMulticaster applicationStartup conversionService`),
  withKnownSupertypes: [
    ...LIFECYCLE,
    ...within(FACTORY, 'FactoryBean config.BeanPostProcessor config.BeanFactoryPostProcessor'),
    THREAD_POOL_EXECUTOR,
    THREAD_POOL_SCHEDULER,
  ],
  neverCollected: [
    ...LIFECYCLE,
    ...within(FACTORY, 'FactoryBean config.BeanPostProcessor config.BeanFactoryPostProcessor'),
  ],
  neverRegisters: [
    ...within(
      SPRING,
      'context.annotation.* core.annotation.* transaction.annotation.* validation.annotation.* scheduling.annotation.* cache.annotation.*',
    ),
    `${FACTORY}.annotation.*`,
  ],
  singletons: within(
    `${SPRING}.**`,
    '*Template *Operations *Environment *MessageSource *Manager *Executor *Scheduler *Properties',
  ),
  createdEarly: [
    '**FactoryPostProcessor',
    '**RegistryPostProcessor',
    '**PlaceholderConfigurer',
    ...within(
      FACTORY,
      'config.CustomScopeConfigurer config.CustomEditorConfigurer config.PropertyOverrideConfigurer annotation.CustomAutowireConfigurer',
    ),
  ],
  instantiates: [
    ...within(CONTEXT, 'ImportSelector DeferredImportSelector ImportBeanDefinitionRegistrar Condition'),
    `${SPRING}.boot.autoconfigure.condition.SpringBootCondition`,
  ],
  takesClassOnly: [
    ...LOOKS_UP,
    ...methodsOf(ANY_OF_SPRING, 'createBean findField findMethod findAnnotation'),
    ...[`${SPRING}.**Context`, `${CONTEXT}.*`].flatMap((owner) => methodsOf(owner, 'register')),
    `${SPRING}.**.AnnotationConfig*Context`,
    IMPORT,
    COMPONENT_SCAN,
    `${COMPONENT_SCAN}.Filter`,
  ],
  harmlessAnnotations: [REQUIRED],
  withoutSetters: [
    ...within(FACTORY, 'InitializingBean DisposableBean'),
    APPLICATION_LISTENER,
    `${SPRING}.core.Ordered`,
  ],
  callsByName: methodsOf(
    ANY_OF_SPRING,
    'invokeMethod setPropertyValue addPropertyValue addPropertyReference findMethod',
  ),
  looksUpBeans: LOOKS_UP,
  listsBeans: methodsOf(ANY_OF_SPRING, 'getBeansWithAnnotation getBeanNamesForAnnotation getBeanDefinitionNames'),
  registersBeans: methodsOf(
    ANY_OF_SPRING,
    'registerSingleton registerBean registerBeanDefinition registerResolvableDependency',
  ),
  fillsObjects: methodsOf(
    ANY_OF_SPRING,
    `autowireBean autowireBeanProperties initializeBean configureBean processInjection
    processInjectionBasedOnCurrentContext processInjectionBasedOnServletContext`,
  ),
  takesBeanNames: [
    ...methodsOf(ANY_OF_SPRING, 'containsBean containsBeanDefinition getBeanDefinition'),
    DEPENDS_ON,
    QUALIFIER,
    LOOKUP,
    `${SPRING}.scheduling.annotation.Async`,
    `${SPRING}.transaction.annotation.Transactional`,
  ],
};
