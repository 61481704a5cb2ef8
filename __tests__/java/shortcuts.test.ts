import fc from 'fast-check';
import { isCompared } from '../../src/jvm/bodies/usages';
import { loadJavaParser } from '../../src/jvm/java/grammar/parser';
import { plainAssignmentsIn } from '../../src/jvm/java/grammar/plain-assignments';
import { parseCode, SyntaxTrees } from '../../src/jvm/java/grammar/syntax-tree';
import { Cursor } from '../../src/jvm/java/syntax/cursor';
import { lex } from '../../src/jvm/java/syntax/lexer';
import { outlineFile } from '../../src/jvm/java/syntax/outline';
import { InvalidDeclaration, SignatureReader } from '../../src/jvm/java/syntax/signatures';
import type { Codebase } from '../../src/spring/project/codebase';
import { loadFiles } from '../support/java-projects';
import { app } from '../support/java-sources';

/** Each shortcut must give what the long way gives. */

const whole = (text: string, start = 0) => ({ start, end: text.length });

test('a block of plain assignments gets the tree that the grammar gives', async () => {
  const parser = await loadJavaParser();
  const word = fc.constantFrom('a', '$b', '_c1', 'record', 'var', 'open', 'module', 'yield', 'null', 'this', 'é');
  const statement = fc
    .tuple(fc.constantFrom(' ', '\r\n\t', '', '/**/'), word, word)
    .map(([space, field, value]) => `${space}this.${field} = ${value};`);
  let taken = 0;
  fc.assert(
    fc.property(fc.array(statement, { maxLength: 2 }), (statements) => {
      const block = `{${statements.join('')}\n}`;
      const nodes = plainAssignmentsIn(block, 4);
      if (!nodes) return;
      taken += nodes.length;
      expect(nodes).toEqual(parseCode(parser, `A() ${block}`, whole(`A() ${block}`, 4), 'block'));
    }),
    { numRuns: 500 },
  );
  expect(taken).toBeGreaterThan(20);
});

test('code that has moved gets the tree of a first parse', async () => {
  const parser = await loadJavaParser();
  const trees = new SyntaxTrees(parser);
  const block = '{ for (int i : all) run(() -> i + 1); }';
  trees.of(block, whole(block), 'block');
  const moved = `void f() ${block}`;
  expect(trees.of(moved, whole(moved, 9), 'block')).toEqual(parseCode(parser, moved, whole(moved, 9), 'block'));
});

test('a header that is read line by line gives the outline of one that is lexed', () => {
  const line = fc.constantFrom(
    ...['package a.b;', 'package a.*;', 'import a.B;', 'import static a.B.c;', 'import a.*;', 'import static a.B.*;'],
    ...['import B;', 'import static;', 'import module java.base;', 'import a . B;', 'import a.B', 'import é.B;'],
    ...['/* import c.D; */', '// import c.D;', ';', '@N', '/* open', 'importer x;', 'class A extends B {}'],
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 6 }), (lines) => {
      // A line comment at the top leaves everything to the lexer.
      const [quick, slow] = ['  ', '//'].map((top) => outlineFile(`${top}\n${lines.join('\n')}`).outline);
      expect(quick).toEqual(slow);
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ['lamp == null', true],
  ['(lamp) /* is */ != null', true],
  ['null ==\n (this.lamp)', true],
  ['null != // off\n lamp', true],
  ['null == all.get(0).lamp', true],
  ['lamp.size == 0', false],
  ['f(lamp) == null', false],
])('the look at the text misses no comparison of a field: %j', async (code, expected) => {
  const { project } = await loadFiles(app(`class Desk { private Object lamp; boolean g() { return ${code}; } }`));
  const { program } = project.semanticModel as Codebase;
  expect(isCompared(program, program.typesNamed('Desk')[0]!.fields[0]!)).toBe(expected);
});

test('passing over a list of parameters ends where reading it does, or finds the same fault', () => {
  const outcome = (list: string, way: 'parameters' | 'skipParameters') => {
    const reader = new SignatureReader(new Cursor(list, lex(list)));
    try {
      reader[way]();
      return reader.at;
    } catch (error) {
      if (error instanceof InvalidDeclaration) return error.fault;
      throw error;
    }
  };
  const parameter = fc.tuple(
    fc.constantFrom('', '', 'final', '@A', '@A(1) final @B', 'final final', '@'),
    fc.constantFrom('int', 'a.B', 'B<? extends C[]>', 'B @A []', 'B...', 'B @A ...', 'B<', 'B..', ''),
    fc.constantFrom('b', 'b', 'b[]', 'b @A []', 'this', 'B.this', 'class', 'b c', ''),
  );
  const seen = new Set<string>();
  fc.assert(
    fc.property(fc.array(parameter, { maxLength: 2 }), (parameters) => {
      const list = `(${parameters.map((parts) => parts.join(' ')).join(', ')})`;
      if (parameters.length > 0) seen.add(typeof outcome(list, 'parameters'));
      expect(outcome(list, 'skipParameters')).toEqual(outcome(list, 'parameters'));
    }),
    { numRuns: 500 },
  );
  expect(seen).toEqual(new Set(['number', 'object']));
});
