import { JDK_SUPERTYPES } from '../jvm/java/model/jdk';

const known = new Map<string, readonly string[]>(JDK_SUPERTYPES);

/** Registers a name, so that it also resolves through a wildcard import. */
function one(name: string, ...supertypes: string[]): string {
  known.set(name, supertypes);
  return name;
}

function within(packageName: string, names: string): string[] {
  return names.split(/\s+/).map((name) => one(`${packageName}.${name}`));
}

function inBothNamespaces(name: string): string[] {
  return [one(`javax.${name}`), one(`jakarta.${name}`)];
}

const SPRING = 'org.springframework';
const FACTORY = `${SPRING}.beans.factory`;
const CONTEXT = `${SPRING}.context.annotation`;
const WEB = `${SPRING}.web.bind.annotation`;
const BOOT = `${SPRING}.boot`;

export const AUTOWIRED = one(`${FACTORY}.annotation.Autowired`);
export const QUALIFIER = one(`${FACTORY}.annotation.Qualifier`);
export const VALUE = one(`${FACTORY}.annotation.Value`);
export const INJECT = inBothNamespaces('inject.Inject');
export const NAMED = inBothNamespaces('inject.Named');
export const RESOURCE = inBothNamespaces('annotation.Resource');
export const RESOURCES = inBothNamespaces('annotation.Resources');
export const PRIORITY = inBothNamespaces('annotation.Priority');
export const POST_CONSTRUCT = inBothNamespaces('annotation.PostConstruct');
export const QUALIFIER_MARKERS = [QUALIFIER, ...inBothNamespaces('inject.Qualifier')];
export const LIBRARY_QUALIFIERS = [
  one(`${SPRING}.cloud.client.loadbalancer.LoadBalanced`),
  one(`${BOOT}.autoconfigure.batch.BatchDataSource`),
  one(`${BOOT}.autoconfigure.flyway.FlywayDataSource`),
  one(`${BOOT}.autoconfigure.liquibase.LiquibaseDataSource`),
  one(`${BOOT}.autoconfigure.quartz.QuartzDataSource`),
];

export const BEAN = one(`${CONTEXT}.Bean`);
export const LAZY = one(`${CONTEXT}.Lazy`);
export const PRIMARY = one(`${CONTEXT}.Primary`);
export const FALLBACK = one(`${CONTEXT}.Fallback`);
export const PROFILE = one(`${CONTEXT}.Profile`);
export const IMPORT = one(`${CONTEXT}.Import`);
export const SCOPE = one(`${CONTEXT}.Scope`);
export const DEPENDS_ON = one(`${CONTEXT}.DependsOn`);
export const CONFIGURATION = one(`${CONTEXT}.Configuration`);
export const COMPONENT_SCAN = one(`${CONTEXT}.ComponentScan`);
export const COMPONENT_SCANS = one(`${CONTEXT}.ComponentScans`);
export const ALIAS_FOR = one(`${SPRING}.core.annotation.AliasFor`);
export const TARGET = one('java.lang.annotation.Target');
export const INHERITED = one('java.lang.annotation.Inherited');
export const RETENTION = one('java.lang.annotation.Retention');

export const BOOT_APPLICATION = one(`${BOOT}.autoconfigure.SpringBootApplication`);
export const AUTO_CONFIGURATION = one(`${BOOT}.autoconfigure.AutoConfiguration`);
export const IMPORT_AUTO_CONFIGURATION = one(`${BOOT}.autoconfigure.ImportAutoConfiguration`);
export const ENTRY_POINTS = [BOOT_APPLICATION, one(`${BOOT}.SpringBootConfiguration`)];
export const CONFIGURATION_PROPERTIES = one(`${BOOT}.context.properties.ConfigurationProperties`);
export const ENABLE_PROPERTIES = one(`${BOOT}.context.properties.EnableConfigurationProperties`);
export const PROPERTIES_SCAN = one(`${BOOT}.context.properties.ConfigurationPropertiesScan`);

/** Stereotypes whose `value` is the bean's name. */
export const NAMING_STEREOTYPES = [
  ...within(`${SPRING}.stereotype`, 'Component Service Repository Controller'),
  one(`${WEB}.RestController`),
  CONFIGURATION,
  ...NAMED,
  ...inBothNamespaces('annotation.ManagedBean'),
];
export const ADVICE_STEREOTYPES = within(WEB, 'ControllerAdvice RestControllerAdvice');
export const STEREOTYPES = [
  ...NAMING_STEREOTYPES,
  ...ADVICE_STEREOTYPES,
  ...ENTRY_POINTS,
  AUTO_CONFIGURATION,
  one(`${BOOT}.jackson.JsonComponent`),
  one(`${BOOT}.test.context.TestConfiguration`),
  one(`${SPRING}.integration.annotation.MessageEndpoint`),
  one(`${SPRING}.shell.standard.ShellComponent`),
];

export const MAPPER = one('org.apache.ibatis.annotations.Mapper');
export const MAPPER_SCAN = [
  one('org.mybatis.spring.annotation.MapperScan'),
  one('tk.mybatis.spring.annotation.MapperScan'),
];
export const MAPPER_SCANS = one('org.mybatis.spring.annotation.MapperScans');
export const MAPSTRUCT_MAPPER = one('org.mapstruct.Mapper');
export const NO_REPOSITORY_BEAN = one(`${SPRING}.data.repository.NoRepositoryBean`);
export const FEIGN_CLIENT = [
  one(`${SPRING}.cloud.openfeign.FeignClient`),
  one(`${SPRING}.cloud.netflix.feign.FeignClient`),
];
export const APPLICATION_LISTENER = one(`${SPRING}.context.ApplicationListener`);
export const LOOKUP = one(`${FACTORY}.annotation.Lookup`);
export const FACTORY_BEAN = one(`${FACTORY}.FactoryBean`);
one(`${FACTORY}.SmartFactoryBean`, FACTORY_BEAN);
one(`${FACTORY}.config.AbstractFactoryBean`, FACTORY_BEAN);

export const PROVIDERS = [...within(FACTORY, 'ObjectFactory ObjectProvider'), ...inBothNamespaces('inject.Provider')];

/** The container hands these out itself: they have no bean name, and qualifiers do not count. */
export const RESOLVABLE_TYPES = new Set([
  ...within(FACTORY, 'BeanFactory ListableBeanFactory'),
  ...within(`${FACTORY}.config`, 'AutowireCapableBeanFactory ConfigurableBeanFactory ConfigurableListableBeanFactory'),
  one(`${FACTORY}.support.DefaultListableBeanFactory`),
  ...within(`${SPRING}.context`, 'ApplicationContext ConfigurableApplicationContext ApplicationEventPublisher'),
  one(`${SPRING}.context.support.GenericApplicationContext`),
  one(`${SPRING}.core.io.ResourceLoader`),
  one(`${SPRING}.core.io.support.ResourcePatternResolver`),
  one(`${SPRING}.web.context.WebApplicationContext`),
  one(`${SPRING}.web.context.request.WebRequest`),
  ...[
    'ServletRequest',
    'ServletResponse',
    'http.HttpServletRequest',
    'http.HttpServletResponse',
    'http.HttpSession',
  ].flatMap((name) => inBothNamespaces(`servlet.${name}`)),
]);
export const ENVIRONMENT = one(`${SPRING}.core.env.ConfigurableEnvironment`, one(`${SPRING}.core.env.Environment`));

const TASK_EXECUTOR = one(`${SPRING}.core.task.TaskExecutor`, 'java.util.concurrent.Executor');
const ASYNC_EXECUTOR = one(`${SPRING}.core.task.AsyncTaskExecutor`, TASK_EXECUTOR);
one(`${SPRING}.scheduling.concurrent.ThreadPoolTaskExecutor`, ASYNC_EXECUTOR);
one(
  `${SPRING}.scheduling.concurrent.ThreadPoolTaskScheduler`,
  ASYNC_EXECUTOR,
  one(`${SPRING}.scheduling.TaskScheduler`),
);
one(`${SPRING}.web.client.RestTemplate`, one(`${SPRING}.web.client.RestOperations`));
one(`${SPRING}.jdbc.core.JdbcTemplate`, one(`${SPRING}.jdbc.core.JdbcOperations`));
one(`${SPRING}.data.redis.core.RedisTemplate`, one(`${SPRING}.data.redis.core.RedisOperations`));

within('java.util.function', 'Function Supplier Consumer Predicate BiFunction BiConsumer');
within(
  'lombok',
  `AllArgsConstructor RequiredArgsConstructor NoArgsConstructor Data Value Getter Setter Builder With NonNull AccessLevel
  ToString EqualsAndHashCode`,
);
within('lombok.experimental', 'FieldDefaults NonFinal PackagePrivate SuperBuilder Accessors Delegate');
within('org.mockito', 'InjectMocks Mock Spy Mockito MockitoAnnotations');
within('org.junit', 'Test Before Rule');
within('org.junit.jupiter.api', 'Test BeforeEach Nested TestInstance');

export const KNOWN_TYPES: ReadonlyMap<string, readonly string[]> = known;
