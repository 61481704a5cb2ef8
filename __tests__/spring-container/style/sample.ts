import type { Files } from '../../support/java-projects';

const AUTOWIRED = 'import org.springframework.beans.factory.annotation.Autowired;';
const QUALIFIER = 'import org.springframework.beans.factory.annotation.Qualifier;';
const COMPONENT = 'import org.springframework.stereotype.Component;';

/** Classes of every shape that gets new code, with names so many letters longer that each list wraps in another way. */
export function sampleOf(lengths: readonly number[]): Files {
  return Object.assign({}, ...lengths.map(packageOf));
}

function packageOf(length: number): Files {
  const long = 'x'.repeat(length);
  const [Clock, Depot, Tariff] = ['Clock', 'Depot', 'Tariff'].map((name) => name + long);
  const [clock, depot, tariff] = ['clock', 'depot', 'tariff'].map((name) => name + long);
  const field = (type: string, name: string, annotation = '@Autowired') =>
    `\n    ${annotation}\n    private ${type} ${name};\n`;
  const file = (root: string, name: string, imports: string[], code: string) => [
    `src/${root}/java/app/p${length}/${name}.java`,
    `package app.p${length};\n\n${imports.join('\n')}\n\n${code}\n`,
  ];
  const component = (name: string, body: string, imports = [AUTOWIRED], parent = '') =>
    file('main', name, [...imports, COMPONENT], `@Component\npublic class ${name}${parent} {${body}}`);
  const all = field(Clock, clock) + field(Depot, depot) + field(Tariff, tariff);

  return Object.fromEntries([
    ...[Clock, Depot, Tariff].map((name) => component(name, '\n', [])),
    component(`Small${long}`, `\n${field(Clock, clock)}`),
    component(`Wide${long}`, `\n${all}`),
    component(`Named${long}`, `\n${field(Clock, clock, `@Autowired\n    @Qualifier("${clock}")`)}`, [
      AUTOWIRED,
      QUALIFIER,
    ]),
    component(`Optional${long}`, `\n${field(Clock, clock, '@Autowired(required = false)')}`),
    component(
      'Risky',
      `\n${field(Clock, clock)}
    /** Opens it. */
    public Risky() throws InterruptedException, CloneNotSupportedException {
        Thread.sleep(1);
    }
`,
    ),
    component(
      'Started',
      `\n${field(Clock, clock)}${field(Tariff, tariff)}
    /**
     * Starts it.
     *
     * @param first the first
     * @throws InterruptedException if it is stopped
     */
    public Started(final ${Depot} first) throws InterruptedException {
        first.wait();
    }
`,
    ),
    file('main', 'Base', [AUTOWIRED], `public abstract class Base {\n${all}}`),
    component('Heir', '\n', [], ' extends Base'),
    file('main', 'Made', [AUTOWIRED], `public class Made {\n${all}}`),
    file(
      'main',
      'Wiring',
      ['Bean', 'Configuration'].map((name) => `import org.springframework.context.annotation.${name};`),
      `@Configuration
public class Wiring {

    /**
     * Makes it.
     *
     * @return the new one
     */
    @Bean
    public Made made() {
        return new Made();
    }
}`,
    ),
    file(
      'test',
      'WideTest',
      ['import org.junit.jupiter.api.Test;', 'import org.springframework.test.util.ReflectionTestUtils;'],
      `class WideTest {

    @Test
    void builds(final ${Clock} time) {
        Wide${long} wide = new Wide${long}();
        ReflectionTestUtils.setField(wide, "${clock}", time);
        Thread.yield();
        Thread.yield();
        Thread.yield();
        Thread.yield();
        wide.notify();
    }
}`,
    ),
    file(
      'test',
      'MockTest',
      [
        'import org.junit.jupiter.api.extension.ExtendWith;',
        ...['InjectMocks', 'Mock', 'junit.jupiter.MockitoExtension'].map((name) => `import org.mockito.${name};`),
      ],
      `@ExtendWith(MockitoExtension.class)
class MockTest {
${field(Clock, clock, '@Mock')}${field(Depot, depot, '@Mock')}${field(`Wide${long}`, 'wide', '@InjectMocks')}}`,
    ),
  ]);
}
