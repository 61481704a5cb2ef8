import { JavaFile } from '../../src/jvm/java/java-file';
import { parametersIn } from '../../src/jvm/java/syntax/declarations';
import { readFacts } from '../../src/jvm/java/syntax/java-text';
import { loadJavaParser } from '../../src/jvm/java/grammar/parser';
import { SyntaxTrees } from '../../src/jvm/java/grammar/syntax-tree';

async function read(text: string) {
  const file = new JavaFile('A.java', text, readFacts(text, new Set()), new SyntaxTrees(await loadJavaParser()));
  file.parse();
  return file;
}

test.each([
  ['a module import', 'import module java.base;\nclass A {}'],
  ['statements before super', 'class A extends B { A(int x) { if (x < 0) throw new Error(); super(x); } }'],
  ['unnamed variables', 'class A { void f() { try { g(); } catch (Error _) {} } }'],
  [
    'record patterns',
    'class A { int f(Object o) { return switch (o) { case p.P(int x, _) when x > 1 -> 1; default -> 0; }; } }',
  ],
  ['a compact source file', 'String greeting = "hi";\nvoid main() { IO.println(greeting); }'],
  [
    'sealed types',
    'sealed interface S permits A, B {} non-sealed class A implements S {} record B(int x) implements S { B {} }',
  ],
  ['annotated varargs', 'class A { void f(String @Nullable ... names) {} }'],
  ['a text block with braces and quotes', 'class A { String s = """\n  } " \\""" {\n  """; }'],
  ['braces in characters and comments', "class A { char c = '}'; /* { */ char d = '\\''; // }\n}"],
  ['enum bodies', 'enum E { A(1) { int f() { return 1; } }, B(2); E(int x) {} int f() { return 0; } }'],
  ['annotation defaults', '@interface N { String[] a() default {"x", "y",}; Class<?> b() default Object.class; }'],
  ['a module declaration', 'open module a.b { requires c; provides d.E with f.G; }'],
  ['letters outside ASCII', 'class 注文 { int 𠮷 = 1; String größe = "🇩🇪"; }'],
  ['more comparisons than generics may nest', `class A { boolean b = ${'x < y && '.repeat(200)}z; }`],
  ['receiver parameters', 'class A { void f(@B A this, int x) {} class C { C(A A.this) {} } }'],
  ['annotated types', 'class A<@B T extends @B C & D> { java.util.@B List<@B ? super int @B []> a; }'],
  ['contextual keywords as names', 'class A { module open; sealed.B record, permits; non module() {} }'],
  ['stray semicolons', ';class A { ; void f() {}; };'],
  ['numbers', 'class A { double a = 1., b = .5, c = 0x1p-3, d = f(.5); }'],
])('%s parses', async (_, text) => {
  const file = await read(text);
  expect(file.fault).toBeUndefined();
  // Parameters are read only on demand, and that must not fail where the first pass did not.
  for (const { methods, constructors } of file.parse().types.flatMap((type) => [type, ...type.nested])) {
    for (const { parameterList } of [...methods, ...constructors]) parametersIn(file.text, parameterList);
  }
});

test.each([
  ['class A {\n  void f( {\n  }\n}', 2, "'(' is never closed"],
  ['class A {\n  String s = "open;\n}', 2, 'never closed'],
  ['class A {\n}\n}', 3, 'closes nothing'],
  ['class A {\n  /* open\n}', 2, 'comment'],
  ['class A {\n  void f() {\n    int x = ;\n  }\n}', 3, "after '='"],
  ['class A {\n  void f() {\n    g()\n  }\n}', 3, "';'"],
  ['class A {\n  private int x\n  private int y;\n}', 2, "';'"],
  ['class A {\n  int class;\n}', 2, 'not valid'],
  ['class A {\n  return x;\n}', 2, 'not valid'],
  ['class A {\n  B() {}\n}', 2, 'not valid'],
  ['class A {\n  A();\n}', 2, "'{'"],
  ['class A {\n  List<B x;\n}', 2, "'>'"],
  ['class A {\n  void f(int x int y) {}\n}', 2, "')'"],
  ['class A {\n  void f(int.. x) {}\n}', 2, 'not valid'],
  ['class A\n  extends B, C {}', 2, "'{'"],
  ['package p;\npublic A {}', 2, 'not valid'],
  ['package p;\n@B', 2, 'not valid'],
  ['class A {\n<<<<<<< ours\n  int x;\n=======\n  int y;\n>>>>>>> theirs\n}', 2, 'merge conflict'],
  ['class A {\n  void f() {\n<<<<<<< ours\n    g();\n=======\n    h();\n>>>>>>> theirs\n  }\n}', 3, 'merge conflict'],
  [`class A {\n  int x = ${'('.repeat(1001)}1${')'.repeat(1001)};\n}`, 2, 'limit of 1000'],
  [`class A {\n  ${'List<'.repeat(5000)}A${'>'.repeat(5000)} x;\n}`, 2, 'generics nest deeper than the limit of 100'],
  [`class A {\n  int${'[]'.repeat(20_000)} x;\n}`, 2, 'more dimensions than the limit of 255'],
])('the fault in %j is found on its line', async (text, line, cause) => {
  const file = await read(text);
  expect(file.fault?.message).toContain(cause);
  expect(file.locate(file.fault!.offset).line).toBe(line);
});

test('facts point into the source, past comments and emoji', async () => {
  const text =
    'class A { /* 😀 */ @Q(/* x */ "a") private Map<String, /* v */ B> a = new HashMap<String, B>(), b[] = {}; }';
  const file = await read(text);
  const [field] = file.parse().types[0]!.fields;
  expect(file.slice(field!.annotations[0]!.arguments!)).toBe('/* x */ "a"');
  expect(field!.variables.map(({ name, type, initializer }) => [name.text, type, file.slice(initializer!)])).toEqual([
    ['a', 'Map<String, /* v */ B>', 'new HashMap<String, B>()'],
    ['b', 'Map<String, /* v */ B>[]', '{}'],
  ]);
});

test('a method has the annotations before and after its type parameters', async () => {
  const file = await read('class A { @B public <T extends C & D> @E T[] f(final T a[], int... b)[] throws F {} }');
  const [method] = file.parse().types[0]!.methods;
  expect(method).toMatchObject({
    annotations: [{ name: 'B' }, { name: 'E' }],
    typeParameters: [{ name: 'T', bound: 'C' }],
    returnType: 'T[][]',
    declaresExceptions: true,
  });
  expect(parametersIn(file.text, method!.parameterList)).toMatchObject([
    { type: 'T[]', isVarargs: false },
    { type: 'int[]', isVarargs: true },
  ]);
});

test('the outline has every use that depends on a constructor', async () => {
  const { outline } = await read(
    'class A { void f() { new p.B<>(); new C[1]; g(D<String>::new, E.class, "p.q.F$G"); class L extends H {} } }',
  );
  expect(outline.uses.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    'new p.B',
    'constructor-reference D',
    'class-literal E',
    'string p.q.F.G',
    'local-subclass H',
  ]);
});

test('a revision is parsed with the code of its new members', async () => {
  const file = await read('class A { A() { g(); } }');
  expect(file.revised('class A { A() { g(); h(1); } }').fault).toBeUndefined();
  expect(file.revised('class A { A() { g() h(1); } }').fault).toBeDefined();
});

test.each([
  ['an annotation with broken arguments', '@N(a b) class A { A() { g(); } }'],
  ['an annotation of a parameter', 'class A { A(@Q("a" +) int x) { g(); } }'],
  ['an initializer', 'class A { int x = 1 +* 2; A() { g(); } }'],
  ['a broken assignment', 'class A { A(int x) { this.x = x x; } }'],
])('a revision with %s has a fault', async (_, text) => {
  expect((await read('class A { A() { g(); } }')).revised(text).fault).toBeDefined();
});

test('a revision has the same facts as a first reading', async () => {
  const method = '@A(1) public <T> void f(@B final T t, int... more) throws E { g(); }';
  const before = `class A { int x; ${method} class B { ${method} } void h() {} }`;
  const after = before
    .replace('class A { int x;', '@N("a") class A { final int x; A() { x = 1; }')
    .replace('h()', 'h(int y)');
  expect((await read(before)).revised(after).parse()).toEqual((await read(after)).parse());
});
