import { pomFor } from '../support/java-projects';
import { runPhase, source } from '../support/java-sources';

const parent = (...modules: string[]) =>
  `<project><groupId>app</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
    <modules>${modules.map((name) => `<module>${name}</module>`).join('')}</modules></project>`;
const pom = (name: string, ...uses: string[]) =>
  pomFor(
    '6.2',
    '',
    uses.map((used) => `app:${used}:1`),
  ).replace('<artifactId>app<', `<artifactId>${name}<`);
const java = (name: string, code: string, imports = '') => ({
  [`${name}/src/main/java/app/${name}.java`]: source(code, imports),
});

describe('modules that nothing in Java brings together', () => {
  const siblings = {
    'api/pom.xml': pom('api'),
    'left/pom.xml': pom('left', 'api'),
    'right/pom.xml': pom('right', 'api'),
    ...java('api', 'interface Ping {} interface Pong {}'),
  };
  const cycle = (stereotype: string) => ({
    ...java('left', `${stereotype} class Left implements Ping { @Autowired Pong pong; }`),
    ...java('right', `${stereotype} class Right implements Pong { @Autowired Ping ping; }`),
  });
  const xml = `<beans xmlns="http://www.springframework.org/schema/beans" xmlns:context="http://www.springframework.org/schema/context">
    <context:annotation-config/><bean class="app.Left"/><bean class="app.Right"/></beans>`;

  test.each([
    [
      'a war',
      {
        'pom.xml': parent('api', 'left', 'right', 'web'),
        'web/pom.xml': pom('web', 'left', 'right'),
        ...cycle('@Service'),
      },
    ],
    ['XML in no module', { 'pom.xml': parent('api', 'left', 'right'), 'config/beans.xml': xml, ...cycle('') }],
    ['nothing that we can see', { 'pom.xml': parent('api', 'left', 'right'), ...cycle('@Service') }],
  ])('may form a cycle in %s', async (_, files) => {
    expect((await runPhase({ ...siblings, ...files })).skips).toEqual(['Left.pong=cycle', 'Right.ping=cycle']);
  });
});

test.each(['war', 'jar'])('a %s without Java stays an application beside a larger one', async (packaging) => {
  const app = (name: string, ...uses: string[]) =>
    pom(name, ...uses).replace('<properties>', `<packaging>${packaging}</packaging>$&`);
  const files = {
    'pom.xml': parent('core', 'extra', 'large', 'small'),
    'core/pom.xml': pom('core'),
    'extra/pom.xml': pom('extra', 'core'),
    'large/pom.xml': app('large', 'core', 'extra', ...(packaging === 'war' ? ['small'] : [])),
    'small/pom.xml': app('small', 'core'),
    ...java(
      'core',
      'interface Prices {} @Service class Flat implements Prices {} @Service class Desk { @Autowired Prices prices; }',
    ),
    ...java('extra', '@Service @Primary class Trade implements Prices {}'),
  };
  expect((await runPhase(files, 'autowired-to-resource')).text).not.toContain('"trade"');
});

describe('a module that the build lists and the disk lacks', () => {
  const code =
    'interface Prices {} @Service class Retail implements Prices {} @Service class Desk { @Autowired Prices retail; }';
  const project = (...uses: string[]) => ({
    'pom.xml': parent('core', 'gone'),
    'core/pom.xml': pom('core', ...uses),
    ...java('core', code),
  });

  test('may call any constructor', async () => {
    const { skipped } = await runPhase(project());
    expect(skipped).toMatchObject([
      { code: 'absent-module', message: expect.stringContaining('gone'), culprit: { file: 'pom.xml' } },
    ]);
  });

  test("may have a primary bean of the project's own type", async () => {
    expect((await runPhase(project(), 'autowired-to-resource')).skips).toEqual(['Desk.retail=library-bean']);
  });

  test('cannot use a module that uses it', async () => {
    const files = project('gone');
    const withNames = {
      ...files,
      'core/pom.xml': files['core/pom.xml'].replace(
        '<properties>',
        '$&<maven.compiler.parameters>true</maven.compiler.parameters>',
      ),
    };
    expect((await runPhase(withNames, 'field-to-constructor', { assumeUnique: true })).moved).toEqual(['Desk.retail']);
  });
});

describe('an import that the module cannot see is not written', () => {
  const twoPrices =
    'interface Prices {} @Service class Retail implements Prices {} @Service class Trade implements Prices {}';

  test("Spring's, in a module that has only the standard annotations", async () => {
    const plain = `<project><groupId>app</groupId><artifactId>core</artifactId><version>1</version><dependencies><dependency>
      <groupId>jakarta.inject</groupId><artifactId>jakarta.inject-api</artifactId><version>2.0.1</version></dependency></dependencies></project>`;
    const { text, skips } = await runPhase({
      'pom.xml': parent('core', 'web'),
      'core/pom.xml': plain,
      'web/pom.xml': pom('web', 'core'),
      'core/src/main/java/app/Desk.java':
        'package app; import jakarta.inject.*; interface Prices {} @Named class Desk { @Inject Prices trade; }',
      ...java('web', twoPrices.replace('interface Prices {}', '')),
    });
    expect([text, skips]).toEqual(['', ['Desk.trade=inaccessible-type']]);
  });

  test.each([
    ['requires spring.context;', ['Desk.prices=resource-unavailable']],
    ['requires spring.context; requires jakarta.annotation;', []],
  ])('@Resource, under a module-info with "%s"', async (requires, skips) => {
    const files = {
      'pom.xml': pomFor('6.2'),
      'src/main/java/module-info.java': `module app { ${requires} }`,
      'src/main/java/app/App.java': `package app; import org.springframework.beans.factory.annotation.*; import org.springframework.stereotype.*;
        ${twoPrices} @Service class Desk { @Autowired @Qualifier("trade") Prices prices; }`,
    };
    expect((await runPhase(files, 'qualifier-to-resource')).skips).toEqual(skips);
  });

  test.each([
    ['Lombok', { style: 'lombok' }, '', 'RequiredArgsConstructor'],
    ['@Lazy', { cycles: 'lazy' }, '@Inject Desk desk;', '@Lazy'],
  ] as const)('%s, under a module-info that does not require it', async (_, options, member, written) => {
    const code = `package app; import jakarta.inject.*; import org.springframework.stereotype.*; @Service class Depot { ${member} } @Named public class Desk { @Inject private Depot depot; }`;
    const files = { 'pom.xml': pomFor('6.2'), 'src/main/java/app/Desk.java': code };
    const textUnder = async (requires: string) =>
      (
        await runPhase(
          { ...files, 'src/main/java/module-info.java': `module app { requires jakarta.inject; ${requires} }` },
          'field-to-constructor',
          options,
        )
      ).text;
    expect(await textUnder('requires static lombok; requires spring.context;')).toContain(written);
    expect(await textUnder('')).not.toContain(written);
  });
});

test('"import module" brings in the annotations of Spring', async () => {
  const code =
    'import module spring.beans; import module spring.context;\n@Service class Depot {} @Service class Desk { @Autowired Depot depot; }';
  expect((await runPhase({ 'pom.xml': pomFor('6.2'), 'src/main/java/App.java': code })).moved).toEqual(['Desk.depot']);
});
