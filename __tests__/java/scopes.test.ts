import { app, runPhase } from '../support/java-sources';

const desk = (members: string, more = '') =>
  runPhase(app(`@Service class Lamp {} ${more}\n@Service class Desk { @Autowired private Lamp lamp;\n${members} }`));

test.each([
  ['after a lambda with its name', 'void f() { java.util.function.Consumer<Lamp> use = lamp -> {}; lamp = null; }'],
  ['after a block with a local of its name', 'void f() { { Lamp lamp = null; } lamp = null; }'],
  ['after a loop over its name', 'void f(List<Lamp> all) { for (Lamp lamp : all) {} lamp = null; }'],
  ['after a catch of its name', 'void f() { try {} catch (Error lamp) {} lamp = null; }'],
  ['in the catch of a resource', 'void f() { try (var lamp = open()) {} catch (Exception e) { lamp = null; } }'],
  ['where a pattern did not match', 'void f(Object o) { if (o instanceof Lamp lamp) {} else { lamp = null; } }'],
  ['before a local of its name', 'void f() { lamp = null; Lamp lamp; }'],
  ['in an anonymous class', 'Runnable r = new Runnable() { public void run() { Desk.this.lamp = null; } };'],
  ['in parentheses', 'void f() { (lamp) = null; }'],
  ['on another instance', 'void f(Desk other) { other.lamp = null; }'],
  ['through a receiver of unknown type', 'void f(List<Desk> all) { all.get(0).lamp = null; }'],
  ['with a Unicode escape', 'void f() { l\\u0061mp = null; }'],
  ['after an escaped line break', 'void f() { // off \\u000a lamp = null;\n }'],
  ['in a body that does not parse', 'void f() { int int; lamp = null; }'],
])('a field that is assigned %s moves, but is not made final', async (_, members) => {
  const { moved, text } = await desk(members);
  expect(moved).toEqual(['Desk.lamp']);
  expect(text).toContain(`private Lamp lamp;`);
  expect(text).toContain(members);
});

test.each([
  ['a parameter', 'void f(Lamp lamp) { lamp = null; }'],
  ["a lambda's parameter", 'java.util.function.Consumer<Lamp> use = lamp -> { lamp = null; };'],
  ['the second of two locals', 'void f() { Lamp spare, lamp; lamp = null; }'],
  ['a local of an earlier case', 'void f(int i) { switch (i) { case 1: Lamp lamp; case 2: lamp = null; } }'],
  ['a pattern variable', 'void f(Object o) { if (!(o instanceof Lamp lamp)) return; lamp = null; }'],
  ["an anonymous class's field", 'Object o = new Object() { void f() { lamp = null; } Lamp lamp; };'],
  ["another class's field", 'static class Shelf { Lamp lamp; } void f(Shelf shelf) { shelf.lamp = null; }'],
])('an assignment to %s of the same name does not keep it from being final', async (_, members) => {
  expect((await desk(members)).text).toContain('private final Lamp lamp;');
});

test('a method that an anonymous class declares is no call of the outer method', async () => {
  const members = 'Runnable task = new Runnable() { public void run() {} }; void run() { lamp.toString(); }';
  expect((await desk(members)).moved).toEqual(['Desk.lamp']);
});

test('only the overload that is called counts as construction code', async () => {
  const overloads = 'void open() {} void open(int watts) { lamp.toString(); }';
  expect((await desk(`Desk() { open(); } ${overloads}`)).skips).toEqual([]);
  expect((await desk(`Desk() { open(40); } ${overloads}`)).skips).toEqual(['Desk.lamp=read-during-construction']);
});

test('construction code that does not parse may read the field', async () => {
  const { skips } = await desk('{ open(); } void open() { int int; lamp.toString(); }');
  expect(skips).toEqual(['Desk.lamp=read-during-construction']);
});

test('a constructor may have statements before super', async () => {
  const { text } = await desk('Desk() { int watts = 40; super(); }');
  expect(text).toContain('super(); this.lamp = lamp;');
});

test("what the project's own method does with a class counts, and not what it is called", async () => {
  const caller = (body: string) => `class Jobs { void go() throws Exception { run(Desk.class); }
    Object run(Class<?> type) throws Exception { ${body} } org.springframework.context.ApplicationContext beans; }`;
  expect((await desk('', caller('return type.getConstructor().newInstance();'))).skips).toEqual([
    'Desk.lamp=reflection',
  ]);
  expect((await desk('', caller('return beans.getBean(type);'))).skips).toEqual([]);
});
