import { ForeignMentions } from '../../../src/spring/external/foreign-mentions';
import { workspaceOf } from '../../../src/workspace/workspace';

const RESOURCES = 'src/main/resources';
const mentionsIn = (files, name = 'shop.Orders') =>
  new ForeignMentions(workspaceOf(files), new Set([`${RESOURCES}/beans.xml`])).of(name);

describe('code', () => {
  test.each([
    ['kt', 'val o = Orders()'],
    ['kt', 'class Fast : Base, Orders {\n constructor() : super() }'],
    ['kt', 'class Fast(a: Int) : Orders { }'],
    ['kt', 'val make = ::Orders'],
    ['kt', 'val o = create<Orders>()'],
    ['kt', 'val type = Orders::class.java'],
    ['kt', 'typealias Old = Orders'],
    ['kt', 'fun wire(orders: Orders) { orders.setStock(stock) }'],
    ['groovy', 'void wire(Orders orders) { orders.stock = stock }'],
    ['kt', '@InjectMocks private lateinit var orders: Orders'],
    ['kt', 'val text = "${Orders()}"'],
    ['kt', 'val quote = \'"\'; val o = Orders(); val url = "a//b"'],
    ['groovy', 'def o = new Orders(stock: stock)'],
    ['groovy', 'Orders o = [stock: stock]'],
    ['groovy', 'def o = [:] as Orders'],
    ['groovy', 'def o = Spy(Orders)'],
    ['groovy', 'def o = Orders.newInstance()'],
    ['scala', 'val o = new Orders'],
    ['scala', 'class Fast extends Orders'],
  ])('%s: %s may create the class', (extension, code) => {
    const file = `A.${extension}`;
    expect(mentionsIn({ [file]: `package shop\n${code}` })).toEqual([{ file, line: 2, kind: 'code' }]);
  });

  test.each([
    ['kt', 'class A(private val orders: Orders, @Lazy all: List<Orders>)'],
    ['kt', 'lateinit var orders: shop.Orders'],
    ['kt', 'fun find(id: Long): Orders? = null'],
    ['kt', 'val n = Orders.LIMIT + Orders.Line().size'],
    ['kt', 'val known = x is Orders'],
    ['kt', '/* a /* b */ Orders() */ val text = "Orders failed" // Orders()'],
    ['kt', 'val o = MyOrders()'],
    ['groovy', '@Autowired Orders orders'],
    ['groovy', 'List<Orders> all'],
    ['scala', 'class A(orders: Orders) { val all: Seq[Orders] = Nil }'],
  ])('%s: %s does not', (extension, code) => {
    expect(mentionsIn({ [`A.${extension}`]: `package shop\n${code}` })).toEqual([]);
  });

  test.each([
    ['kt', 'import shop.Orders\nval o = Orders()', 1],
    ['kt', 'import shop.*\nval o = Orders()', 1],
    ['kt', 'import shop.Orders as Old\nval o = Old()', 1],
    ['kt', 'val o = shop.Orders()', 1],
    ['kt', 'val o = Class.forName("shop.Orders")', 1],
    ['scala', 'import shop.{Stock, Orders => Old}\nval o = new Old', 1],
    ['scala', 'import shop._\nval o = new Orders', 1],
    ['kt', 'import shop.Orders', 0],
    ['kt', 'val o = Orders()', 0],
    ['kt', 'val o = workshop.Orders()', 0],
    ['kt', 'import shop.*\nimport bank.Orders\nval o = Orders()', 0],
  ])('from another package, %s: %s', (extension, code, count) => {
    expect(mentionsIn({ [`A.${extension}`]: `package other\n${code}` })).toHaveLength(count);
  });

  test('finds a nested class', () => {
    expect(mentionsIn({ 'A.kt': 'import shop.Orders\nval l = Orders.Line()' }, 'shop.Orders$Line')).toMatchObject([
      { line: 2 },
    ]);
  });

  test('lists the files that have an annotation', () => {
    const files = { 'A.kt': '@Service class A', 'B.groovy': '// @Bean\nclass B {}', 'C.java': '@Service class C {}' };
    const sources = new ForeignMentions(workspaceOf(files), new Set()).annotatedSources();
    expect(sources.map(({ file }) => file)).toEqual(['A.kt']);
  });
});

describe('configuration', () => {
  test.each([
    ['META-INF/spring.factories', 'a.EnableAutoConfiguration=\\\n a.B,\\\n shop.Orders', 'auto-configuration'],
    ['META-INF/spring.factories', 'a.EnableAutoConfiguration=a.B\na.ApplicationListener=shop.Orders', 'configuration'],
    [
      'META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports',
      'shop.Orders',
      'auto-configuration',
    ],
    ['META-INF/services/shop.Api', 'shop.Orders # the default', 'configuration'],
    ['META-INF/services/shop.Api', '# shop.Orders', undefined],
    ['WEB-INF/web.xml', '<filter-class>\n shop.Orders\n</filter-class>', 'configuration'],
    ['logback.xml', '<appender name="a" class="shop.Orders"/>', 'configuration'],
    ['logback.xml', '<logger level="INFO" name="shop.Orders"/>', undefined],
    ['mapper.xml', '<select resultType="shop.Orders"/>', 'configuration'],
    ['mapper.xml', '<mapper namespace="shop.Orders"><!-- shop.Orders -->${@shop.Orders@LIMIT}</mapper>', undefined],
    ['beans.xml', '<property name="jobClass" value="shop.Orders"/>', 'configuration'],
    ['beans.xml', '<bean class="shop.Orders"/><aop:pointcut expression="within(shop.Orders)"/>', undefined],
    ['damaged-beans.xml', '<bean class="shop.Orders"', 'configuration'],
    ['checkstyle-suppressions.xml', '<suppress files="shop.Orders"/>', undefined],
    ['application.properties', 'app.handler=shop.Orders', 'configuration'],
    [
      'application.properties',
      'logging.level.shop.Orders=debug\nlogging.group.web=shop.Orders\n! shop.Orders',
      undefined,
    ],
    ['application.properties', 'app.handler=shop.OrdersTwo,my.shop.Orders', undefined],
    ['application.yml', 'logging:\n  level:\n    a: info\napp:\n  handlers:\n  - shop.Orders', 'configuration'],
    [
      'application.yml',
      'logging:\n  level:\n    shop.Orders: ${LEVEL}\n  group:\n    web:\n      - shop.Orders',
      undefined,
    ],
  ])('%s: %s', (name, text, kind) => {
    const file = `${RESOURCES}/${name}`;
    const line = text.slice(0, text.indexOf('shop.Orders')).split('\n').length;
    expect(mentionsIn({ [file]: text })).toEqual(kind ? [{ file, line, kind }] : []);
  });

  test('passes over build and IDE files', () => {
    const text = '<mainClass>shop.Orders</mainClass>';
    expect(mentionsIn({ 'pom.xml': text, '.run/config/app.xml': text, 'docs/sample.xml': text })).toEqual([]);
  });
});
