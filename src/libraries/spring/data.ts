import { type Library, within, words } from '../definition/library';
import { ENTITY_MANAGERS } from '../standard/jpa';
import { MYBATIS_PARTS } from '../third-party/mybatis';
import { SPRING } from './framework';

export const NO_REPOSITORY_BEAN = `${SPRING}.data.repository.NoRepositoryBean`;
/** The names of the interfaces for whose heirs Spring Data writes a bean. */
export const REPOSITORY_INTERFACE = /\.(?:data|cosmos|spring)\..*Repository$/;
/** The project's beans of these types go into every mapper and repository. */
export const PERSISTENCE_PARTS = ['DataSource', ...MYBATIS_PARTS];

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
      into: words('RedisTemplate StringRedisTemplate CacheManager'),
      from: words('RedisConnectionFactory CacheManagerCustomizer RedisCacheConfiguration'),
    },
    { into: words('MongoTemplate MongoOperations'), from: words('MongoClient MongoConverter MongoCustomConversions') },
  ],
  readsConstructor: within(`${SPRING}.data.annotation`, 'PersistenceConstructor PersistenceCreator'),
  takesClassOnly: [`${SPRING}.**.Enable*Repositories`],
};
