import { compareRecords } from '../../src/record/compare';
import { beanshift, gitProject, type TempProject } from '../support/cli';
import { SPRING } from '../support/java-projects';

const IMPORTS = [
  'org.junit.jupiter.api.Test',
  'org.springframework.beans.factory.annotation.Autowired',
  'org.springframework.beans.factory.annotation.Qualifier',
  'org.springframework.boot.SpringApplication',
  'org.springframework.boot.autoconfigure.SpringBootApplication',
  'org.springframework.boot.test.context.SpringBootTest',
  'org.springframework.cache.annotation.Cacheable',
  'org.springframework.cache.annotation.EnableCaching',
  'org.springframework.stereotype.Service',
  'org.springframework.test.context.bean.override.mockito.MockitoBean',
];

function java(text: string) {
  const name = /(?:class|interface) (\w+)/.exec(text)![1]!;
  const imports = IMPORTS.filter((type) => new RegExp(`\\b${type.split('.').at(-1)}\\b`).test(text));
  const path = `src/${name.endsWith('Test') ? 'test' : 'main'}/java/shop/${name}.java`;
  return [path, `package shop;\n\n${imports.map((type) => `import ${type};\n`).join('')}\n${text}\n`];
}

const boot = (artifact: string) => `<groupId>org.springframework.boot</groupId><artifactId>${artifact}</artifactId>`;

const SHOP = {
  '.gitignore': 'target\n',
  'pom.xml': `<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>${boot('spring-boot-starter-parent')}<version>${SPRING['6.2'].boot}</version></parent>
  <groupId>shop</groupId>
  <artifactId>shop</artifactId>
  <dependencies>
    <dependency>${boot('spring-boot-starter')}</dependency>
    <dependency>${boot('spring-boot-starter-test')}<scope>test</scope></dependency>
  </dependencies>
  <build><finalName>shop</finalName><plugins><plugin>${boot('spring-boot-maven-plugin')}</plugin></plugins></build>
</project>
`,
  ...Object.fromEntries(
    [
      `@SpringBootApplication @EnableCaching public class Shop {
    public static void main(String[] arguments) throws Exception {
        SpringApplication.run(Shop.class);
        Thread.currentThread().join();
    }
}`,
      'public interface Payment {}',
      '@Service public class Card implements Payment {}',
      '@Service public class Cash implements Payment {}',
      '@Service public class Stock { int left() { return /* compile */ 3; } }',
      '@Service public class Taxes { int rate() { return /* test */ 20; } }',
      '@Service public class Rates { /* proxy */ @Cacheable("rates") public int today() { return 1; } }',
      '@Service public class Notes { String text() { return /* sound */ "note"; } }',
      // The transform reaches the bean's name where the self-check cannot see it.
      `@Service public class Router {
    Payment payment;
    Router(java.util.Map<String, Payment> payments) { payment = payments.get(/* field */ "card"); }
}`,
      `@Service public class Orders {
    @Autowired private Stock stock;
    @Autowired private Rates rates;
    @Autowired @Qualifier("cash") private Payment payment;
}`,
      '@Service @org.springframework.context.annotation.Profile("night") public class Batch { @Autowired private Stock stock; }',
      `@SpringBootTest class TaxesTest {
    @Test void usesTheStandardRate() { org.junit.jupiter.api.Assertions.assertEquals(20, new Taxes().rate()); }
}`,
      `@SpringBootTest class OrdersTest {
    @MockitoBean Stock stock;
    @MockitoBean Runnable unnamed;
    @Test void starts() {}
}`,
    ].map(java),
  ),
  'sabotage.cjs': `module.exports = ({ source }) => source
  .replace('/* compile */ 3', '"three"')
  .replace('/* test */ 20', '19')
  .replace('/* proxy */ @Cacheable("rates")', '')
  .replace('/* field */ "card"', '"cash"')
  .replace('/* sound */ "note"', '"memo"');
module.exports.extensions = ['java'];
`,
};

const env = { JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' };
const run = (project: TempProject, ...args: string[]) => beanshift(args, { cwd: project.root, env });

test('a broken compile, a failing test, another bean and a lost proxy are withdrawn, and the rest stays', () => {
  const project = gitProject(SHOP);
  const command = 'mvn -B test -Dsurefire.runOrder=random';
  const flags = ['--phases', 'field-to-constructor', '--transform', 'sabotage.cjs', '--commit', '--json'];
  const { status, stdout, stderr } = run(project, 'apply', '--prove', command, ...flags);
  expect({ status, stderr }).toMatchObject({ status: 0 });

  const { phases, proof } = JSON.parse(stdout);
  const skips = phases.flatMap(
    (phase: { skipped: { file: string; code: string; message: string }[] }) => phase.skipped,
  );
  const evidence = Object.fromEntries(
    skips.map(({ file, code, message }: Record<string, string>) => [
      /(\w+)\.java/.exec(file!)![1],
      `${code}: ${message}`,
    ]),
  );
  expect(evidence).toEqual({
    Stock: expect.stringMatching(/^disproved: It does not compile: Stock\.java:\[\d+,\d+\] incompatible types/),
    Taxes: expect.stringMatching(/^disproved: A test fails: TaxesTest\.usesTheStandardRate.*<20> but was: <19>/),
    Router: "disproved: Router.payment held 'card' and now holds 'cash'.",
    Rates: expect.stringMatching(/^disproved: The bean 'rates' had the proxy cglib\(.*Cache.*\) and now has no proxy/),
  });
  expect(project.git('diff', '--name-only', 'HEAD~2').match(/\w+(?=\.java)/g)).toEqual(['Batch', 'Notes', 'Orders']);
  expect(project.git('status', '--short')).toBe('');
  expect(proof).toMatchObject({ contexts: 2, changed: 5, seen: 4, disproved: 4 });
  expect(proof.unseen).toMatchObject([{ class: 'shop.Batch', member: 'stock', reason: 'not-created' }]);
  expect(proof.runs).toBeLessThanOrEqual(9);
});

test('a server in an executable jar is recorded and stopped, and a command that does not build proves nothing', () => {
  const project = gitProject(SHOP);
  const server = 'java -jar target/shop.jar';
  const recordOf = (command: string, file: string) => {
    expect(run(project, 'record', '--run', command, '--until-started', '--out', file)).toMatchObject({ status: 0 });
    return JSON.parse(project.read(file));
  };
  const fromJar = recordOf(`mvn -B -q package -Dmaven.test.skip && ${server}`, 'target/jar.json');
  const orders = fromJar.contexts[0].beans.find(({ name }: { name: string }) => name === 'orders');
  expect(orders.classes[0].fields).toContainEqual({
    name: 'payment',
    holds: 'bean',
    beans: [{ name: 'cash', proxies: [] }],
  });
  expect(compareRecords(fromJar, recordOf('mvn -B -q spring-boot:run -Dmaven.test.skip', 'target/maven.json'))).toEqual(
    [],
  );
  expect(run(project, 'plan', '--beans', 'target/jar.json').status).toBe(0);

  const { status, stderr } = run(project, 'apply', '--prove', server, '--until-started');
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('ran the same class files') });
  expect(project.git('status', '--short')).toBe('');
});
