import { type Library, mapTo, methodsOf, within, words } from '../definition/library';
import { SPRING } from './framework';

export const BOOT = `${SPRING}.boot`;

export const BOOT_APPLICATION = `${BOOT}.autoconfigure.SpringBootApplication`;
export const ENTRY_POINTS = [BOOT_APPLICATION, `${BOOT}.SpringBootConfiguration`];
export const AUTO_CONFIGURATION = `${BOOT}.autoconfigure.AutoConfiguration`;
export const IMPORT_AUTO_CONFIGURATION = `${BOOT}.autoconfigure.ImportAutoConfiguration`;
export const CONFIGURATION_PROPERTIES = `${BOOT}.context.properties.ConfigurationProperties`;
export const ENABLE_PROPERTIES = `${BOOT}.context.properties.EnableConfigurationProperties`;
export const PROPERTIES_SCAN = `${BOOT}.context.properties.ConfigurationPropertiesScan`;

/** The keys of spring.factories that list configuration classes. */
export const AUTO_CONFIGURATION_KEY =
  /\.(?:EnableAutoConfiguration|BootstrapConfiguration|ManagementContextConfiguration|AutoConfigure[A-Z]\w*)$/;
/** Boot's own filters of a component scan, which keep no ordinary component out. */
export const OWN_SCAN_FILTERS = /TypeExcludeFilter|AutoConfigurationExcludeFilter/;
/** The files in which a library lists its auto-configurations. */
export const AUTO_CONFIGURATION_IMPORTS = `META-INF/spring/${AUTO_CONFIGURATION}.imports`;
export const SPRING_FACTORIES = 'META-INF/spring.factories';
export const ALLOWS_CYCLES = 'spring.main.allow-circular-references';
export const ON_CLASS = `${BOOT}.autoconfigure.condition.ConditionalOnClass`;
export const ON_MISSING_BEAN = `${BOOT}.autoconfigure.condition.ConditionalOnMissingBean`;

const RUNNERS = within(BOOT, 'CommandLineRunner ApplicationRunner');

export const boot: Library = {
  name: 'Spring Boot',
  types: mapTo([CONFIGURATION_PROPERTIES, PROPERTIES_SCAN], []),
  stereotypes: mapTo([...ENTRY_POINTS, AUTO_CONFIGURATION, `${BOOT}.jackson.JsonComponent`], ''),
  qualifiers: within(
    `${BOOT}.autoconfigure`,
    'batch.BatchDataSource flyway.FlywayDataSource liquibase.LiquibaseDataSource quartz.QuartzDataSource',
  ),
  beanNames: words(
    'applicationAvailability taskExecutor taskScheduler mailSender validator flyway liquibase gson templateEngine',
  ),
  collects: [
    { into: words('*Properties'), from: words('Converter GenericConverter Formatter') },
    { into: words('Environment ConfigurableEnvironment'), from: [] },
    {
      into: words('Validator SmartValidator'),
      from: words('WebMvcConfigurer WebFluxConfigurer ValidationConfigurationCustomizer MessageSource'),
    },
    { into: words('MeterRegistry'), from: words('MeterBinder MeterFilter MeterRegistryCustomizer') },
    { into: words('RestTemplateBuilder'), from: words('RestTemplateCustomizer HttpMessageConverter') },
  ],
  withKnownSupertypes: RUNNERS,
  neverCollected: RUNNERS,
  collectedBySpring: within(BOOT, 'actuate.health.* actuate.info.* health.**'),
  neverRegisters: within(BOOT, 'autoconfigure.** context.properties.*'),
  readsConstructor: [`${BOOT}.context.properties.**ConstructorBinding`],
  takesClassOnly: [
    ...methodsOf(`${BOOT}.**`, 'run sources'),
    ...within(BOOT, 'SpringApplication builder.SpringApplicationBuilder'),
    ...within(`${BOOT}.**`, 'ConditionalOn* AutoConfigur* EnableAutoConfiguration EntityScan'),
    BOOT_APPLICATION,
    IMPORT_AUTO_CONFIGURATION,
    ENABLE_PROPERTIES,
  ],
  withoutSetters: RUNNERS,
  takesBeanNames: within(`${BOOT}.autoconfigure.condition`, 'ConditionalOnBean ConditionalOnMissingBean'),
};
