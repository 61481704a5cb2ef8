import { at, type GraphBean } from './beans';
import type { Graph, GraphClass } from './graph';

/** The parts of a graph's source for which it matters when a bean is created. */

const SUPERTYPES = {
  plain: { own: undefined, library: 'Support' },
  factory: { own: 'FactoryBean<*>', library: 'Maker<*>' },
  rawFactory: { own: 'FactoryBean', library: 'Maker' },
  processor: { own: 'BeanPostProcessor', library: undefined },
  priorityProcessor: { own: 'BeanPostProcessor, PriorityOrdered', library: 'Watcher' },
  factoryProcessor: { own: 'BeanFactoryPostProcessor', library: 'Tuner' },
};

/** Classes that a graph has if it mentions them. */
export const HELPERS = {
  Board: 'public class Board {\n    static String notice;\n}',
  Journal: `@Component
public class Journal {
    private final List<String> entries = new ArrayList<>();

    public void sign(String name) {
        entries.add(name);
    }
}`,
  Locator: `@Component
public class Locator {
    private final BeanFactory beans;

    public Locator(BeanFactory beans) {
        this.beans = beans;
    }

    public Object find(String name) {
        return beans.getBean(name);
    }
}`,
};

const ADVICE_SET_UP = `@Bean
TransactionManager transactions() {
    return new TransactionManager() {};
}`;

export function supertypesOf({ className, sketch }: GraphBean): { base?: string; own?: string } {
  const { own, library } = SUPERTYPES[sketch.kind];
  const named = (type?: string) => type?.replace('*', className);
  return sketch.viaLibrary && library ? { base: named(library) } : { own: named(own) };
}

/** The members that the bean's kind and its advice call for. */
export function kindMembers(bean: GraphBean): string[] {
  const { className, sketch } = bean;
  const isOwn = !supertypesOf(bean).base;
  if (bean.isFactory) {
    return [
      method(`public ${className} getObject()`, `return new ${className}();`),
      method('public Class<?> getObjectType()', `return ${className}.class;`),
    ];
  }
  const members = [adviceMember(bean)];
  if (sketch.kind === 'processor') {
    const notes = 'if (bean.getClass().getName().startsWith("app.")) seen.add(name);\n    return bean;';
    members.push('private final Set<String> seen = new TreeSet<>();');
    members.push(method('public Object postProcessBeforeInitialization(Object bean, String name)', notes));
  }
  if (sketch.kind === 'priorityProcessor' && isOwn) members.push(method('public int getOrder()', 'return 0;'));
  if (sketch.kind === 'factoryProcessor' && isOwn) {
    members.push('public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {}');
  }
  return members.filter(Boolean);
}

export function adviceMember({ sketch: { advice } }: GraphBean): string {
  return advice === 'none' ? '' : `@${advice}\npublic void work() {}`;
}

/** Start-up code that leaves a trace of the order in a field, where the judge compares it. */
export function effectMembers({ name, bean, points }: GraphClass, graph: Graph): string[] {
  const { effect, effectIn, rival } = bean!.sketch;
  const runs = (statement: string) => (effectIn === 'constructor' ? method('', statement).trim() : callback(statement));
  const partner = points.find(
    ({ shape, type, optional }) => shape === 'plain' && !optional && isPlainClass(graph, type),
  );
  const isFilled = `public boolean isFilled() {\n    return ${points.map((point) => `${point.name} != null`).join(' && ') || true};\n}`;
  const members = {
    none: [],
    publishes: [runs(`Board.notice = "${name}";`)],
    observes: ['private String observed;', runs('observed = Board.notice;')],
    signs: ['@Autowired\nprivate Journal journal;', callback(`journal.sign("${name}");`)],
    fetches: ['@Autowired\nprivate Locator locator;', callback(`locator.find("${at(graph.beans, rival).names[0]}");`)],
    calls: partner ? [callback(`if (!${partner.name}.isFilled()) throw new IllegalStateException("too early");`)] : [],
  };
  const isCalled = graph.beans.some(({ sketch }) => sketch.effect === 'calls');
  return [...members[effect], ...(isCalled ? [isFilled] : [])];
}

function isPlainClass({ beans }: Graph, type: string): boolean {
  return beans.some(({ className, isFactory }) => className === type && !isFactory);
}

/** The class that switches on proxies and brings in XML and the library's beans, if the graph needs one. */
export function setUpSource({ beans, sketch }: Graph): string | undefined {
  const advice = new Set(beans.map((bean) => bean.sketch.advice));
  const annotations = [
    advice.has('Transactional') && '@EnableTransactionManagement(proxyTargetClass = true)',
    (advice.has('Async') || advice.has('Background')) && '@EnableAsync(proxyTargetClass = true)',
    beans.some((bean) => bean.sketch.origin === 'xml') && '@ImportResource("classpath:beans.xml")',
    sketch.importsLibrary && beans.some((bean) => bean.sketch.role === 'Gateway') && '@Import(Defaults.class)',
  ].filter(Boolean);
  if (annotations.length === 0) return undefined;
  const body = advice.has('Transactional') ? `\n${ADVICE_SET_UP.replace(/^/gm, '    ')}\n` : '';
  return `@Configuration(proxyBeanMethods = false)\n${annotations.join('\n')}\npublic class Wiring {${body}}`;
}

function callback(statement: string): string {
  return `@PostConstruct\n${method('void start()', statement)}`;
}

function method(heading: string, statement: string): string {
  return `${heading} {\n    ${statement}\n}`;
}
