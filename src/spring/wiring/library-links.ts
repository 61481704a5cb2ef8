import { simpleName } from '../../java/facts';
import type { JavaType } from '../../java/model/types';
import { cached } from '../../support/collections';
import type { Bean } from '../beans/bean';
import type { Application } from '../resolution/application';

const PERSISTENCE =
  'DataSource SqlSessionFactory SqlSessionTemplate ConfigurationCustomizer MybatisPlusInterceptor MetaObjectHandler';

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
  const collected = type.kind === 'class' && !type.declaration ? COLLECTED.get(simpleName(type.name)) : undefined;
  return collected ? beansOfTypes(application, collected) : [];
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
        const type: JavaType = { kind: 'class', name: `?.${name}`, isGuess: true, arguments: [] };
        return application.candidates(type).map(({ bean }) => bean);
      }),
  );
}
