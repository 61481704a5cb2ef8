import type { Launch } from './judge';

export interface HazardCase extends Launch {
  /** The types of package `app`. */
  readonly code: string;
  /** Further sources and resources, by their path on the class path. */
  readonly files?: Record<string, string>;
  /** Members that `field-to-constructor` must still move when it has the jars. */
  readonly moves?: string[];
}

const PRICES = 'interface Prices {}';
const TWO_PRICES = `${PRICES} @Service class Retail implements Prices {}`;
const OWN_STORE = '@Component class Cellar implements Store {}';
const main = (annotations = '') => `@Configuration @ComponentScan ${annotations} class Main {}`;
const beansXml = (body: string) => `<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:context="http://www.springframework.org/schema/context"
  xmlns:util="http://www.springframework.org/schema/util" xmlns:p="http://www.springframework.org/schema/p"
  xsi:schemaLocation="${['beans', 'context', 'util']
    .map(
      (name) =>
        `http://www.springframework.org/schema/${name} http://www.springframework.org/schema/${name}/spring-${name}.xsd`,
    )
    .join(' ')}"><context:annotation-config/>${body}</beans>`;
const registrar = (body: string) => `@Component class Registrar implements BeanDefinitionRegistryPostProcessor {
  public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) { ${body} } }`;
const tuner = (body: string) => `@Component class Tuning implements BeanFactoryPostProcessor {
  public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) { ${body} } }`;
const ROUTE_CYCLE = `class Router { List<?> routes; public void setRoutes(List<?> routes) { this.routes = routes; }
    Map<?, ?> table; public void setTable(Map<?, ?> table) { this.table = table; } }
  class Route { @Autowired Desk desk; }
  class Desk { @Autowired Router router; }`;

/** Projects with a bean, a name or an edge that their Java sources do not plainly show. The library is jvm/lib. */
export const UNSEEN_BEANS: Record<string, HazardCase> = {
  "a library's primary bean beside the project's": {
    code: `${main('@Import(PrimaryStore.class)')} ${OWN_STORE}
      @Service class ByName { @Resource Store cellar; }
      @Service class ByType { @Autowired Store cellar; }`,
    moves: ['ByName.cellar'],
  },
  'a primary bean that an annotation of the library imports': {
    code: `${main('@WithStore')} ${OWN_STORE}
      @Service class ByName { @Resource Store cellar; }
      @Service class ByType { @Autowired Store cellar; }`,
    moves: ['ByName.cellar'],
  },
  "a primary bean that a library's registrar adds": {
    code: `${main('@Import(RegisteredStore.class)')} ${OWN_STORE}
      @Service class ByName { @Resource Store cellar; }
      @Service class ByType { @Autowired Store cellar; }`,
  },
  'a primary bean of a class whose name is unlike its interface': {
    code: `${OWN_STORE} @Configuration class Stores { @Bean @Primary Archive old() { return new Archive(); } }
      @Service class ByName { @Resource Store cellar; }
      @Service class ByType { @Autowired Store cellar; }`,
    moves: ['ByName.cellar'],
  },
  'a second bean of a class whose name is unlike its interface': {
    code: `${OWN_STORE} @Configuration class Stores { @Bean Archive old() { return new Archive(); } }
      @Service class First { @Resource Store cellar; }
      @Service class Second { @Autowired Store cellar; }
      @Service class Third { @Autowired Store old; }`,
    moves: ['First.cellar', 'Second.cellar', 'Third.old'],
  },
  "a primary class that extends a library's": {
    code: `${OWN_STORE} @Component @Primary class Attic extends Archive {}
      @Service class ByName { @Resource Store cellar; }
      @Service class ByType { @Autowired Store cellar; }`,
    moves: ['ByName.cellar'],
  },
  "a library's stereotype": {
    code: `${PRICES} @Service @Primary class Retail implements Prices {} @Handler class Trade implements Prices {}
      @Service class ByName { @Resource Prices trade; }
      @Service class ByType { @Autowired Prices trade; }`,
    moves: ['ByName.trade'],
  },
  "a library's stereotype that is primary": {
    code: `${TWO_PRICES} @Preferred class Trade implements Prices {}
      @Service class ByName { @Resource Prices retail; }
      @Service class ByType { @Autowired Prices retail; }`,
    moves: ['ByName.retail'],
  },
  'a class that a library registers for an annotation': {
    code: `${main('@Import(Exports.class)')} ${TWO_PRICES} @Exported class Trade implements Prices {}
      @Service class First { @Resource Prices trade; }
      @Service class Second { @Autowired Prices retail; }`,
  },
  'a cycle through a class that a library registers': {
    code: `${main('@Import(Exports.class)')} ${PRICES}
      @Exported class Trade implements Prices { Trade(Desk desk) {} }
      @Service class Desk { @Autowired Prices prices; }`,
  },
  "a library's bean that is built from the project's": {
    code: `${main('@Import(Boards.class)')} @Service class Clock {}
      @Service class Desk { @Autowired Board board; @Autowired Clock clock; }
      @Service class Watch implements Probe { @Autowired Desk desk; }`,
    moves: ['Desk.clock'],
  },
  "a library's bean with a field's name and another type": {
    code: `${main('@Import(PlainStore.class)')} @Service class Book {} @Service class Desk { @Autowired Book ledger; }`,
    moves: ['Desk.ledger'],
  },
  'a name that finds a bean with other type arguments': {
    code: `${main('@Import(PlainStore.class)')}
      @Service class First { @Resource Shelf<String> shelf; }
      @Service class Second { @Resource(name = "shelf") Shelf<Integer> numbers; }`,
  },
  'a name that finds a bean which is then converted': {
    code: `${main('@Import(PlainStore.class)')} ${OWN_STORE}
      @Service class First { @Resource(name = "mainStore") Cursor cursor; }
      @Service class Second { @Resource Cursor cellar; }`,
  },
  'an alias registered in code': {
    code: `${PRICES} @Service @Primary class Retail implements Prices {} @Service class Trade implements Prices {}
      ${tuner('factory.registerAlias("trade", "prices");')}
      @Service class ByName { @Resource Prices prices; }
      @Service class ByType { @Autowired Prices prices; }`,
  },
  'a bean made primary in code': {
    code: `${TWO_PRICES} @Service class Trade implements Prices {}
      ${tuner('for (String name : factory.getBeanDefinitionNames()) { if (name.startsWith("tra")) factory.getBeanDefinition(name).setPrimary(true); }')}
      @Service class ByName { @Resource Prices retail; }
      @Service class ByType { @Autowired Prices retail; }`,
  },
  'a bean taken out of the running in code': {
    code: `${TWO_PRICES} @Service class Trade implements Prices {}
      ${tuner('factory.getBeanDefinition("retail").setAutowireCandidate(false);')}
      @Service class ByName { @Resource Prices retail; }
      @Service class ByType { @Autowired Prices retail; }`,
  },
  'a primary bean registered in code': {
    code: `${TWO_PRICES} class Trade implements Prices {}
      ${registrar('registry.registerBeanDefinition("x", BeanDefinitionBuilder.genericBeanDefinition(Trade.class).setPrimary(true).getBeanDefinition());')}
      @Service class ByName { @Resource Prices retail; }
      @Service class ByType { @Autowired Prices retail; }`,
  },
  'a bean registered by a class name that is computed': {
    code: `${PRICES} @Service @Primary class Retail implements Prices {} class Trade implements Prices {}
      ${registrar('registry.registerBeanDefinition("trade", new RootBeanDefinition(getClass().getPackageName() + ".Tra" + "de"));')}
      @Service class ByName { @Resource Prices trade; }`,
  },
  'a singleton registered as a lambda': {
    code: `interface Prices { int of(); } @Service @Primary class Retail implements Prices { public int of() { return 1; } }
      ${tuner('Prices flat = () -> 2; factory.registerSingleton("flat", flat);')}
      @Service class ByName { @Resource Prices flat; }
      @Service class ByType { @Autowired Prices flat; }`,
  },
  'a singleton registered as an anonymous class': {
    code: `${TWO_PRICES} ${tuner('factory.registerSingleton("flat", new Prices() {});')}
      @Service class ByName { @Resource Prices flat; }
      @Service class ByType { @Autowired Prices retail; }`,
  },
  'a singleton that another file makes': {
    code: `${PRICES} @Service @Primary class Retail implements Prices {}
      @Service class ByName { @Resource Prices trade; }`,
    files: {
      'app/Makers.java': 'class Makers { static Object make() { return new Prices() {}; } }',
      'app/Tuning.java': tuner('factory.registerSingleton("trade", Makers.make());'),
    },
  },
  "a singleton of a library's type": {
    code: `@Component @Primary class Cellar implements Store {} ${tuner('factory.registerSingleton("old", new Archive());')}
      @Service class ByName { @Resource Store old; }`,
  },
  'a scan under a profile': {
    code: `@Configuration @ComponentScan(useDefaultFilters = false) @Import({ Extras.class, Desk.class, Flat.class }) class Main {}
      @Configuration @Profile("trade") @ComponentScan("extra") class Extras {}
      class Flat implements Prices {}
      @Service class Desk { @Autowired Prices trade; }`,
    files: {
      'app/Prices.java': 'public interface Prices {}',
      'extra/Trade.java': '@Service public class Trade implements app.Prices {}',
    },
    boot: 'app.Main',
    profiles: ['default', 'trade'],
  },
  'a scan whose filter lets in a class with no stereotype': {
    code: `@Configuration @ComponentScan(includeFilters = @ComponentScan.Filter(type = FilterType.REGEX, pattern = ".*Trade")) class Main {}
      ${PRICES} @Service @Primary class Retail implements Prices {} class Trade implements Prices {}
      @Service class ByName { @Resource Prices trade; }`,
    boot: 'app.Main',
  },
  'a bean that an import selector names': {
    code: `${main('@Import(Chooser.class)')} ${TWO_PRICES} @Primary class Trade implements Prices {}
      class Chooser implements ImportSelector {
        public String[] selectImports(org.springframework.core.type.AnnotationMetadata importer) { return new String[] { "app.Trade" }; } }
      @Service class ByName { @Resource Prices retail; }
      @Service class ByType { @Autowired Prices retail; }`,
  },
  'a @Bean method that returns Object': {
    code: `${PRICES} @Service @Primary class Retail implements Prices {}
      @Configuration class Makers { @Bean Object trade() { return new Prices() {}; } }
      @Service class ByName { @Resource Prices trade; }`,
  },
  'a cycle through an inner bean of a list': {
    code: ROUTE_CYCLE,
    files: {
      'beans.xml': beansXml(`<bean class="app.Desk"/><bean class="app.Router" p:routes-ref="routes"/>
        <util:list id="routes"><bean class="app.Route"/></util:list>`),
    },
    boot: 'beans.xml',
  },
  'a cycle through an inner bean that a definition inherits': {
    code: ROUTE_CYCLE,
    files: {
      'beans.xml': beansXml(`<bean class="app.Desk"/><bean class="app.Router" parent="routed"/>
        <bean id="routed" abstract="true"><property name="table"><map><entry key="a"><bean class="app.Route"/></entry></map></property></bean>`),
    },
    boot: 'beans.xml',
  },
  'a setter that XML sets makes no edge': {
    code: `class Router { Map<String, Object> table; @Autowired public void setTable(Map<String, Object> table) { this.table = table; } }
      class Desk { @Autowired Router router; }`,
    files: {
      'beans.xml': beansXml(
        '<bean class="app.Desk"/><bean class="app.Router"><property name="table"><map/></property></bean>',
      ),
    },
    boot: 'beans.xml',
    moves: ['Desk.router'],
  },
  'a configuration that is imported, and that only its own scan covers': {
    code: '@Configuration @Import(extra.Extras.class) class Main {}',
    files: {
      'extra/Extras.java': '@Configuration @ComponentScan public class Extras { @Component static class Part {} }',
    },
    boot: 'app.Main',
  },
  'a component that is imported before a scan under a profile finds it': {
    code: `@Configuration @Import({ extra.Part.class, Scans.class }) class Main {}
      @Configuration @Profile("all") @ComponentScan("extra") class Scans {}`,
    files: { 'extra/Part.java': '@Component public class Part {}' },
    boot: 'app.Main',
    profiles: ['default', 'all'],
  },
  'a stereotype whose value the project reads': {
    code: `@Component @Retention(RetentionPolicy.RUNTIME) @interface Page { String value() default ""; }
      @Page class Home { final String route = getClass().getAnnotation(Page.class).value(); }`,
  },
  'a @Bean method that a subclass overrides': {
    code: `class Base { @Bean Archive store() { return new Archive(); } }
      @Configuration class Stores extends Base { @Override @Bean("other") Archive store() { return new Archive(); } }`,
  },
  'a scan with a name generator of Spring': {
    code: `@Configuration @ComponentScan(nameGenerator = FullyQualifiedAnnotationBeanNameGenerator.class) class Main {}
      ${TWO_PRICES} @Service class Desk { @Resource Prices retail; }`,
    boot: 'app.Main',
  },
};
