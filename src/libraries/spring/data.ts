import { type Library, within, words } from '../definition/library';
import { ENTITY_MANAGERS } from '../standard/jpa';
import { MYBATIS_PARTS } from '../third-party/mybatis';
import { SPRING } from './framework';

export const NO_REPOSITORY_BEAN = `${SPRING}.data.repository.NoRepositoryBean`;
export const IMPLEMENTATION_POSTFIX = 'repositoryImplementationPostfix';
/** The names of the interfaces for whose heirs Spring Data writes a bean. */
export const REPOSITORY_INTERFACE = /\.(?:data|cosmos|spring)\..*Repository$/;
/** The project's beans of these types go into every mapper and repository. */
export const PERSISTENCE_PARTS = ['DataSource', ...MYBATIS_PARTS];

const REDIS_PARTS =
  words(`RedisConnectionFactory RedisConnectionDetails RedisConfiguration RedissonClient ClientResources
  LettuceClientConfigurationBuilderCustomizer JedisClientConfigurationBuilderCustomizer RedissonAutoConfigurationCustomizer`);

export const data: Library = {
  name: 'Spring Data',
  types: {
    [NO_REPOSITORY_BEAN]: [],
    [`${SPRING}.jdbc.core.JdbcTemplate`]: [`${SPRING}.jdbc.core.JdbcOperations`],
    [`${SPRING}.data.redis.core.RedisTemplate`]: [`${SPRING}.data.redis.core.RedisOperations`],
  },
  beanNames: words(`dataSource transactionManager transactionTemplate entityManagerFactory jdbcTemplate jdbcClient
    redisTemplate mongoTemplate cacheManager`),
  collects: [
    {
      into: [
        ...ENTITY_MANAGERS,
        ...words(`JdbcTemplate NamedParameterJdbcTemplate JdbcClient SqlSessionFactory SqlSessionTemplate
          PlatformTransactionManager TransactionTemplate`),
      ],
      from: [...PERSISTENCE_PARTS, 'HibernatePropertiesCustomizer'],
    },
    {
      into: words('*DataSource *DatabaseInitializer'),
      from: words('DataSource JdbcConnectionDetails DynamicDataSourceProvider DataSourceCreator'),
    },
    { into: words('RedisTemplate StringRedisTemplate RedisConnectionFactory RedissonClient'), from: REDIS_PARTS },
    {
      into: words('CacheManager'),
      from: [
        ...REDIS_PARTS,
        ...words('Cache CacheLoader CacheManagerCustomizer RedisCacheConfiguration RedisCacheManagerBuilderCustomizer'),
      ],
    },
    { into: words('MongoTemplate MongoOperations'), from: words('MongoClient MongoConverter MongoCustomConversions') },
  ],
  convertedTo: [`${SPRING}.data.redis.core.*Operations`],
  neverCollected: [`${SPRING}.data.**Repository`, `${SPRING}.data.**Executor`],
  neverRegisters: [`${SPRING}.data.**`],
  readsConstructor: within(`${SPRING}.data.annotation`, 'PersistenceConstructor PersistenceCreator'),
  takesClassOnly: [`${SPRING}.**.Enable*Repositories`],
};
