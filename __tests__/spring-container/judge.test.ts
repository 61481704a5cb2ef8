import { type Files, pomFor, projectOn } from '../support/java-projects';
import { CHOSEN_LINES, Judge, type Launch } from './judge';
import { differences, faultsOf } from './verdict';

const HEADER = `package app;
import jakarta.annotation.Resource;
import jakarta.inject.Provider;
import java.util.*;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;
`;
const PAYMENTS = `interface Payment {}
@Component class Card implements Payment {}
@Component @Primary class Cash implements Payment {}
`;
const BY_FIELD = '@Service class Orders { @Autowired @Qualifier("card") Payment payment; }';

const HOLDER = `@Component class Holder { static boolean isSet; Holder() { isSet = true; } }
@Component class Early { boolean saw = Holder.isSet; }`;

const hookedTo = (
  parameter: string,
) => `@Configuration @org.springframework.scheduling.annotation.EnableAsync class Setup {
  @Bean static org.springframework.beans.factory.config.BeanFactoryPostProcessor hook(${parameter}) { return all -> {}; }
}
@Service class Rates { @org.springframework.scheduling.annotation.Async public void load() {} }`;

/** A title, the code before, a wrong rewrite of it, and what the judge must say. */
const WRONG_REWRITES: [string, string, string, RegExp, Launch?][] = [
  [
    'a lost qualifier',
    BY_FIELD,
    '@Service class Orders { Payment payment; Orders(Payment payment) { this.payment = payment; } }',
    /Orders#payment held bean card, holds bean cash/,
  ],
  [
    'a qualifier that Lombok drops',
    BY_FIELD,
    '@Service @lombok.RequiredArgsConstructor class Orders { @Qualifier("card") final Payment payment; }',
    /Orders#payment held bean card, holds bean cash/,
  ],
  ['a compile error', BY_FIELD, BY_FIELD.replace('Payment', 'final Payment'), /does not compile: App.java/],
  ['a renamed bean', BY_FIELD, BY_FIELD.replace('@Service', '@Service("sales")'), /bean orders is gone/],
  ['a lost @Lazy', BY_FIELD.replace('@Autowired', '@Autowired @Lazy'), BY_FIELD, /is no longer lazy/],
  ['an added @Lazy', BY_FIELD, BY_FIELD.replace('@Autowired', '@Resource @Lazy'), /became lazy/],
  [
    'a cycle that starts in one order only',
    '@Service class A { @Autowired B b; } @Service class B { @Autowired A a; }',
    '@Service class A { @Autowired B b; } @Service class B { A a; B(A a) { this.a = a; } }',
    /does not boot: .*CurrentlyInCreation.*b first/,
  ],
  [
    'a bean that is created too early for its proxy',
    hookedTo('@Lazy Rates rates'),
    hookedTo('Rates rates'),
    /rates: was app.Rates .* behind \[AnnotationAsyncExecutionInterceptor\], is .* behind \[\]/,
  ],
  [
    'a static field that is now read before it is set',
    `${HOLDER} @Service class A { A(Holder holder, Early early) {} }`,
    `${HOLDER} @Service class A { A(Early early, Holder holder) {} }`,
    /Early#saw held true, holds false/,
  ],
  [
    'a fault under one profile',
    '@Component("own") @Profile("live") class Own {} @Service class Orders { @Autowired Card own; }',
    '@Component("own") @Profile("live") class Own {} @Service class Orders { @Resource Card own; }',
    /does not boot: .*\(profile live\)/,
    { profiles: ['test', 'live'] },
  ],
];

describe.each(CHOSEN_LINES)('the judge, on Spring %s,', (line) => {
  let judge: Judge;
  beforeAll(() => {
    judge = new Judge(line);
  });
  afterAll(() => judge?.close());

  const observe = (code: string, more: Files = {}, launch?: Launch) =>
    judge.observe(projectOn(line, { 'src/main/java/app/App.java': HEADER + PAYMENTS + code, ...more }), launch);

  test('accepts a right rewrite', async () => {
    const after =
      '@Service("orders") class Orders { Payment payment; Orders(@Qualifier("card") Payment p) { payment = p; } }';
    const before = await observe(BY_FIELD);
    expect(faultsOf(before)).toEqual([]);
    expect(differences(before, await observe(after))).toEqual([]);
  });

  test.each(WRONG_REWRITES.map(([title, ...rest]) => ({ title, rest })))('rejects $title', async ({ rest }) => {
    const [right, wrong, complaint, launch] = rest;
    const before = await observe(right, {}, launch);
    expect(faultsOf(before)).toEqual([]);
    expect(differences(before, await observe(wrong, {}, launch))).toContainEqual(expect.stringMatching(complaint));
  });

  test.each([
    ['4', '@org.junit.runner.RunWith(org.mockito.junit.MockitoJUnitRunner.Silent.class)', '@org.junit.Test'],
    [
      '5',
      '@org.junit.jupiter.api.extension.ExtendWith(org.mockito.junit.jupiter.MockitoExtension.class)',
      '@org.junit.jupiter.api.Test',
    ],
  ])('rejects a rewrite that breaks only a JUnit %s test', async (_version, runner, marker) => {
    const tests = {
      'src/test/java/app/OrdersTest.java': `package app; import org.mockito.*;
        ${runner} public class OrdersTest {
          @Mock Card card; @Mock Cash cash; @InjectMocks Orders orders;
          ${marker} public void getsCash() { java.util.Objects.requireNonNull(orders.cash); }
        }`,
    };
    const before = await observe('@Service class Orders { @Autowired Card card; @Autowired Cash cash; }', tests);
    const half = '@Service class Orders { Card card; @Autowired Cash cash; Orders(Card card) { this.card = card; } }';
    expect(faultsOf(before)).toEqual([]);
    expect(differences(before, await observe(half, tests))).toEqual([expect.stringMatching(/getsCash.*NullPointer/)]);
  });

  test('sees through collections, wrappers and proxies', async () => {
    const { boots } = await observe(`@Service class Orders {
      @Autowired Payment[] array; @Autowired Map<String, Payment> map; @Autowired @Lazy List<Payment> list;
      @Autowired Optional<Payment> optional; @Autowired Provider<Card> provider; @Autowired ObjectProvider<Payment> any;
      @Autowired @Lazy Card lazy; @Autowired(required = false) Runnable absent;
    }`);
    const values = Object.entries(boots[0]!.beans.orders!.fields).map(([key, held]) => [key.split('#')[1], held.value]);
    expect(Object.fromEntries(values)).toEqual({
      array: '[bean card, bean cash]',
      map: '["card": bean card, "cash": bean cash]',
      list: '[bean card, bean cash]',
      optional: 'optional bean cash',
      provider: 'provider of bean card',
      any: 'provider of bean cash among [bean card, bean cash]',
      lazy: 'bean card',
      absent: 'null',
    });
  });

  test('keeps parameter names only when the pom asks', async () => {
    const code = '@Component class Gold extends Card {} @Service class Orders { Orders(Card gold) {} }';
    const pom = pomFor(line, '<maven.compiler.parameters>true</maven.compiler.parameters>');
    expect(faultsOf(await observe(code))).toEqual([expect.stringContaining('NoUniqueBeanDefinition')]);
    expect(faultsOf(await observe(code, { 'pom.xml': pom }))).toEqual([]);
  });

  test('boots from XML', async () => {
    const xml = `<beans xmlns="http://www.springframework.org/schema/beans">
      <bean id="visa" name="plastic" class="app.Card"/>
      <bean id="till" class="app.Till"><constructor-arg ref="plastic"/></bean>
    </beans>`;
    const { boots } = await observe(
      'record Till(Payment payment) {}',
      { 'src/main/resources/beans.xml': xml },
      { boot: 'beans.xml' },
    );
    expect(boots[0]!.beans).toMatchObject({
      visa: { aliases: ['plastic'] },
      till: { fields: { 'app.Till#payment': { beans: ['visa'] } } },
    });
  });
});
