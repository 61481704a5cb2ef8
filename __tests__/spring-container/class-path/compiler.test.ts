import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readClass } from '../../../src/jvm/jars/read-class';
import { answersOf, COMPILER_CASES } from '../../builds/compiler-cases';
import { parent, pom, tag } from '../../builds/pom-text';
import { afterMaven } from './maven';

const modules = (...names) => tag('packaging', 'pom') + tag('modules', ...names.map((name) => tag('module', name)));
const LEVEL =
  '<properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target></properties>';

/** An abstract method has no debug information, so only the flag names its parameter. */
const source = (name) =>
  `abstract class ${name} { abstract void take(int bean); static void work() { int local = 1; } }`;

function namesIn(file) {
  const bytes = readFileSync(file);
  const { parameters } = readClass(bytes, () => {}).methods.find(({ name }) => name === 'take');
  return { byFlag: parameters[0].name === 'bean', byDebugInfo: bytes.includes('LocalVariableTable') };
}

test('class files have the parameter names that the build model says', () => {
  const names = COMPILER_CASES.map((_, index) => `case${index}`);
  const files = { 'pom.xml': pom('root', modules(...names), LEVEL) };
  for (const [index, { own, ofParent }] of COMPILER_CASES.entries()) {
    const name = names[index];
    files[`${name}/pom.xml`] = pom(name, parent('shop:root:1'), modules('code'), ofParent);
    files[`${name}/code/pom.xml`] = pom(`${name}-code`, parent(`shop:${name}:1`), own);
    files[`${name}/code/src/main/java/Main.java`] = source('Main');
    files[`${name}/code/src/test/java/Check.java`] = source('Check');
  }
  const { root, build } = afterMaven(files, 'test-compile');
  const wrong = COMPILER_CASES.flatMap(({ name }, index) => {
    const target = join(root, names[index], 'code/target');
    const real = answersOf({
      main: namesIn(join(target, 'classes/Main.class')),
      test: namesIn(join(target, 'test-classes/Check.class')),
    });
    const said = answersOf(build.moduleOf(`${names[index]}/code/pom.xml`).parameterNames);
    return new RegExp(`^${said.replaceAll('?', '.')}$`).test(real) ? [] : { name, said, real };
  });
  expect(wrong).toEqual([]);
});
