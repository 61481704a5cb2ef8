import { simpleName } from '../../jvm/java/facts';
import type { JavaType } from '../../jvm/java/model/types';
import { append, cached } from '../../support/collections';
import type { Bean } from '../beans/bean';
import { RESOLVABLE_TYPES } from '../names';
import type { Application } from '../resolution/application';

const PERSISTENCE =
  'DataSource SqlSessionFactory SqlSessionTemplate ConfigurationCustomizer MybatisPlusInterceptor MetaObjectHandler org.apache.ibatis.plugin.Interceptor';

/**
 * Library beans that are built from the project's beans, so that a cycle can run through them:
 * the types that a point may ask for, and the types that the library collects to make one.
 */
const LINKS: readonly (readonly [asked: string, collected: string])[] = [
  [
    `RequestMappingHandlerMapping RequestMappingHandlerAdapter HandlerMapping HandlerExceptionResolver ConversionService
    FormattingConversionService ContentNegotiationManager ResourceUrlProvider LocaleResolver HandlerMappingIntrospector`,
    'WebMvcConfigurer WebMvcConfigurerAdapter WebFluxConfigurer Converter GenericConverter Formatter',
  ],
  [
    'AuthenticationManager AuthenticationConfiguration HttpSecurity',
    'UserDetailsService PasswordEncoder AuthenticationProvider',
  ],
  [
    'ObjectMapper JsonMapper Jackson2ObjectMapperBuilder',
    'Module Jackson2ObjectMapperBuilderCustomizer JsonSerializer JsonDeserializer',
  ],
  ['SimpMessagingTemplate SimpMessageSendingOperations SimpUserRegistry', 'WebSocketMessageBrokerConfigurer'],
  [
    `JdbcTemplate NamedParameterJdbcTemplate JdbcClient SqlSessionFactory SqlSessionTemplate EntityManager
    EntityManagerFactory PlatformTransactionManager TransactionTemplate`,
    `${PERSISTENCE} HibernatePropertiesCustomizer`,
  ],
  [
    'RedisTemplate StringRedisTemplate CacheManager',
    'RedisConnectionFactory CacheManagerCustomizer RedisCacheConfiguration',
  ],
  ['RabbitTemplate AmqpTemplate JmsTemplate', 'ConnectionFactory MessageConverter'],
  ['KafkaTemplate', 'ProducerFactory ProducerListener'],
  ['MongoTemplate MongoOperations', 'MongoClient MongoConverter MongoCustomConversions'],
  ['RestTemplateBuilder', 'RestTemplateCustomizer HttpMessageConverter'],
  ['Scheduler', 'JobDetail Trigger SchedulerFactoryBeanCustomizer DataSource'],
  ['MeterRegistry', 'MeterBinder MeterFilter MeterRegistryCustomizer'],
];

const COLLECTED = new Map(
  LINKS.flatMap(([asked, collected]) => asked.split(/\s+/).map((name) => [name, collected] as const)),
);
const collectedBeans = new WeakMap<Application, Map<string, Bean[]>>();

/** The project's beans that a library's bean of this type is made from. */
export function beansBehindLibraryType(application: Application, type: JavaType): readonly Bean[] {
  if (type.kind !== 'class' || type.declaration || RESOLVABLE_TYPES.has(type.name)) return [];
  const collected = COLLECTED.get(simpleName(type.name));
  const heirs = cached(configurationHeirs, application, () => heirsOfLibraryConfigurations(application));
  return [...(collected ? beansOfTypes(application, collected) : []), ...(heirs.get(libraryOf(type.name)) ?? [])];
}

const configurationHeirs = new WeakMap<Application, Map<string, Bean[]>>();

/** A class that extends a library's configuration class inherits `@Bean` methods for types of that library. */
function heirsOfLibraryConfigurations({ beans, codebase }: Application): Map<string, Bean[]> {
  const heirs = new Map<string, Bean[]>();
  for (const bean of beans) {
    const ancestors =
      bean.origin === 'class' && bean.type.kind === 'class' ? codebase.hierarchy.libraryAncestors(bean.type) : [];
    for (const { name } of ancestors) {
      if (/Config(?:uration(?:Support)?)?$/.test(name)) append(heirs, libraryOf(name), bean);
    }
  }
  return heirs;
}

function libraryOf(typeName: string): string {
  return typeName.split('.', 3).join('.');
}

/** The project's beans that a mapper or a repository needs. */
export function beansBehindProxies(application: Application): readonly Bean[] {
  return beansOfTypes(application, PERSISTENCE);
}

function beansOfTypes(application: Application, names: string): Bean[] {
  return cached(
    cached(collectedBeans, application, () => new Map()),
    names,
    () =>
      names.split(' ').flatMap((name) => {
        const isGuess = !name.includes('.');
        const candidates = application.candidates({
          kind: 'class',
          name: isGuess ? `?.${name}` : name,
          isGuess,
          arguments: [],
        });
        return candidates.filter(({ fits }) => isGuess || fits === 'yes').map(({ bean }) => bean);
      }),
  );
}
