import { type Files, pomFor, projectOn, type SpringLine } from '../../support/java-projects';
import type { Graph, GraphClass } from './graph';
import { HELPERS, setUpSource } from './life-cycle';
import { classSource, productSource } from './sources';

const IMPORTS = Object.entries({
  'jakarta.annotation': 'PostConstruct Priority Resource',
  'jakarta.inject': 'Inject Named Provider',
  'java.lang.annotation': 'Retention RetentionPolicy',
  'java.util': 'ArrayList List Map Optional Set TreeSet',
  lib: 'Background Defaults Gateway Maker Managed Support Tuner Watcher',
  lombok: 'RequiredArgsConstructor',
  'org.springframework.beans.factory': 'BeanFactory FactoryBean ObjectProvider',
  'org.springframework.beans.factory.annotation': 'Autowired Qualifier',
  'org.springframework.beans.factory.config':
    'BeanFactoryPostProcessor BeanPostProcessor ConfigurableListableBeanFactory',
  'org.springframework.context.annotation': 'Bean Configuration Fallback Import ImportResource Lazy Primary Profile',
  'org.springframework.core': 'PriorityOrdered',
  'org.springframework.core.annotation': 'AliasFor',
  'org.springframework.scheduling.annotation': 'Async EnableAsync',
  'org.springframework.stereotype': 'Component Repository Service',
  'org.springframework.transaction': 'TransactionManager',
  'org.springframework.transaction.annotation': 'EnableTransactionManagement Transactional',
}).flatMap(([from, names]) => names.split(' ').map((name) => ({ name, line: `import ${from}.${name};\n` })));

const RUNTIME = '@Retention(RetentionPolicy.RUNTIME)';
const VOCABULARY = {
  Store: 'public interface Store {}',
  Mailer: 'public interface Mailer {}',
  Codec: 'public interface Codec<T> {}',
  Missing: 'public interface Missing {}',
  Cheap: `${RUNTIME}\n@Qualifier\npublic @interface Cheap {}`,
  Region: `${RUNTIME}\n@Qualifier\npublic @interface Region {\n    String value();\n}`,
  Part: `${RUNTIME}\n@Component\npublic @interface Part {\n    @AliasFor(annotation = Component.class)\n    String value() default "";\n}`,
};
const LOMBOK_CONFIG = ['org.springframework.beans.factory.annotation.Qualifier', 'app.Cheap', 'app.Region']
  .map((annotation) => `lombok.copyableAnnotations += ${annotation}\n`)
  .join('');

/** As the judge compiles. */
const NO_DEBUG_NAMES = '<maven.compiler.debuglevel>source,lines</maven.compiler.debuglevel>';
const LIBRARIES = ['org.example:lib:1'];

type Sources = ReadonlyMap<string, string>;

/** The graph as a Maven project, one type to a file. */
export function projectOf(graph: Graph, line: SpringLine): Files {
  const sources = sourcesOf(graph);
  const core = coreOf(graph, sources);
  const folderOf = (name: string) => (graph.modules ? `${core.has(name) ? 'core' : 'main'}/` : '');
  const files = Object.fromEntries(
    [...sources].map(([name, source]) => [`${folderOf(name)}src/main/java/app/${name}.java`, withHeader(source)]),
  );
  const inXml = graph.classes.filter(({ bean }) => bean?.sketch.origin === 'xml');
  if (inXml.length > 0) files[`${folderOf('Wiring')}src/main/resources/beans.xml`] = xmlOf(inXml);
  if (graph.sketch.lombokCopiesQualifiers) files['lombok.config'] = LOMBOK_CONFIG;
  return projectOn(line, { ...files, ...pomsOf(graph, line) });
}

function sourcesOf(graph: Graph): Sources {
  const sources = new Map(graph.classes.map((type) => [type.name, classSource(type, graph)]));
  for (const bean of graph.beans) if (bean.isFactory) sources.set(bean.className, productSource(bean));
  const setUp = setUpSource(graph);
  if (setUp) sources.set('Wiring', setUp);
  for (const [name, source] of Object.entries({ ...VOCABULARY, ...HELPERS })) {
    if ([...sources.values()].some((other) => mentions(other, name))) sources.set(name, source);
  }
  return sources;
}

/** The types of the lower module: those that wish to be there and name none of the upper one. */
function coreOf({ classes }: Graph, sources: Sources): Set<string> {
  const staysAbove = classes.filter(({ bean }) => bean && !bean.sketch.inCore).map(({ name }) => name);
  const upper = new Set(['Wiring', ...staysAbove]);
  for (const above of upper) for (const [name, source] of sources) if (mentions(source, above)) upper.add(name);
  return new Set([...sources.keys()].filter((name) => !upper.has(name)));
}

function pomsOf({ modules, sketch }: Graph, line: SpringLine): Files {
  const pom = (keepsNames: boolean, ...more: string[]) =>
    pomFor(line, `${NO_DEBUG_NAMES}<maven.compiler.parameters>${keepsNames}</maven.compiler.parameters>`, [
      ...LIBRARIES,
      ...more,
    ]);
  if (!modules) return { 'pom.xml': pom(sketch.parameterNames) };
  const named = (name: string, text: string) => text.replace('<artifactId>app<', `<artifactId>${name}<`);
  const list = modules.map((module) => `<module>${module}</module>`).join('');
  return {
    'pom.xml': pomFor(line).replace(
      /<properties>.*<\/dependencies>/s,
      `<packaging>pom</packaging><modules>${list}</modules>`,
    ),
    'core/pom.xml': named('core', pom(sketch.coreKeepsNames)),
    'main/pom.xml': named('main', pom(sketch.parameterNames, 'app:core:1')),
  };
}

function xmlOf(classes: readonly GraphClass[]): string {
  const elements = classes.map(({ name, bean }) => {
    const [id, alias] = bean!.names;
    const attributes = [
      `id="${id}"`,
      alias && `name="${alias}"`,
      `class="app.${name}"`,
      bean!.rank === 'primary' && 'primary="true"',
    ];
    return `  <bean ${attributes.filter(Boolean).join(' ')}/>\n`;
  });
  const namespace = 'http://www.springframework.org/schema/beans';
  const schema = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${namespace} ${namespace}/spring-beans.xsd"`;
  return `<beans xmlns="${namespace}" ${schema}>\n${elements.join('')}</beans>\n`;
}

function mentions(source: string, name: string): boolean {
  return new RegExp(`\\b${name}\\b`).test(source);
}

function withHeader(source: string): string {
  const imports = IMPORTS.filter(({ name }) => mentions(source, name)).map(({ line }) => line);
  return `${['package app;\n', imports.join(''), source].filter(Boolean).join('\n')}\n`;
}
