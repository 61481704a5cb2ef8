import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { writeTree } from '../support/java-projects';
import { app, runPhase } from '../support/java-sources';
import { jdkTool, judgeClassPath } from './class-path';

const SPRING = 'org.springframework';
const LIBRARY = {
  Listener: 'public interface Listener { static void tell(Listener one) { one.toString(); } }',
  Page: 'public interface Page {}',
  Pages: `class Pages { Object open(Class<?> found) throws Exception {
    return Page.class.isAssignableFrom(found) ? found.getConstructor().newInstance() : null; } }`,
  Prototype:
    'public class Prototype { Object copy() throws Exception { return getClass().getConstructor().newInstance(); } }',
  Refresher: `public class Refresher implements ${SPRING}.beans.factory.config.BeanPostProcessor {
    boolean isLive(java.lang.reflect.Field field) { return field.isAnnotationPresent(${SPRING}.beans.factory.annotation.Value.class); } }`,
  Log: 'public class Log {}',
  Logs: `public class Logs { @${SPRING}.context.annotation.Bean Log log(${SPRING}.beans.factory.InjectionPoint point) { return new Log(); } }`,
};

const folder = mkdtempSync(join(tmpdir(), 'library-'));
const classpath = join(folder, 'class-path.txt');

beforeAll(() => {
  const sources = Object.entries(LIBRARY).map(([name, code]) => [`${name}.java`, `package com.acme.kit; ${code}`]);
  writeTree(folder, Object.fromEntries(sources));
  const spring = judgeClassPath('6.2');
  const paths = sources.map(([path]) => path);
  execFileSync(jdkTool('javac'), ['-proc:none', '-cp', spring, '-d', 'classes', ...paths], { cwd: folder });
  writeFileSync(classpath, join(folder, 'classes') + delimiter + spring);
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  [
    'an interface that the library only calls',
    '@Component class Task implements Listener { @Autowired Depot it; }',
    [],
  ],
  [
    'one that it looks for',
    '@Component class Task implements Page { @Autowired Depot it; }',
    ['Task.it=unknown-library'],
  ],
  [
    'a base class that copies itself',
    '@Component class Task extends Prototype { @Autowired Depot it; }',
    ['Task.it=reflection'],
  ],
  [
    'a post-processor that looks for @Value',
    '@Component class Task { @Value("a") String it; } @Configuration class Live { @Bean static Refresher live() { return null; } }',
    ['Task.it=filled-later'],
  ],
  [
    'a bean that is made from its injection point',
    '@Component @Import(Logs.class) class Task { @Autowired Log it; }',
    ['Task.it=no-equivalent'],
  ],
])("a library's own code shows %s", async (_, code, expected) => {
  const files = app(`@Service class Depot {} ${code}`, 'import com.acme.kit.*;');
  const { skips, moved } = await runPhase(files, 'field-to-constructor', { classpath, values: true });
  expect([skips, moved]).toEqual([expected, expected.length > 0 ? [] : ['Task.it']]);
});
