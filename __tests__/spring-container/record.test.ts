import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { compareRecords } from '../../src/record/compare';
import { asRecord, type BeanRecord } from '../../src/record/format';
import { beanshift, tempProject } from '../support/cli';
import { SPRING_LINES, type SpringLine } from '../support/java-projects';
import { jdkTool, judgeClassPath } from './class-path';

const SOURCE = readFileSync(join(__dirname, 'record/app/Main.java'), 'utf8');
const JVMS = existsSync('/usr/lib/jvm') ? readdirSync('/usr/lib/jvm').map((name) => join('/usr/lib/jvm', name)) : [];
const JDK_25 =
  process.env.JAVA25_HOME ?? JVMS.find((home) => /-25\b/.test(home) && existsSync(join(home, 'bin/javac')));

function recordOn(line: SpringLine, home?: string) {
  const source = line === '5.3' ? SOURCE.replaceAll('jakarta.', 'javax.') : SOURCE;
  const project = tempProject({ 'src/app/Main.java': source });
  const path = `out${delimiter}${judgeClassPath(line)}`;
  const tool = (name: string) => (home ? join(home, 'bin', name) : jdkTool(name));
  const java = `"${tool('java')}" -XX:TieredStopAtLevel=1 -cp "${path}" app.Main`;
  const javac = `"${tool('javac')}" -J-XX:TieredStopAtLevel=1 -proc:none -parameters -cp "${path}" -d out src/app/Main.java`;
  const plain = execSync(`${javac} && ${java}`, { cwd: project.root, encoding: 'utf8', stdio: 'pipe' });
  const env: Record<string, string> = home ? { JAVA_HOME: home } : {};
  const run = beanshift(['record', '--run', java, '--out', 'beans.json'], { cwd: project.root, env });
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining('Recorded 2 contexts') });
  const text = project.read('beans.json');
  return { plain, run, text, record: asRecord(JSON.parse(text), 'beans.json')! };
}

function beanOf(record: BeanRecord, name: string) {
  return record.contexts.flatMap(({ beans }) => beans).find((bean) => bean.name === name)!;
}

function fieldsOf(record: BeanRecord, name: string) {
  const fields = beanOf(record, name).classes!.flatMap((type) => type.fields);
  return Object.fromEntries(
    fields.map((one) => [one.name, [one.holds, ...one.beans.map((bean) => bean.name)].join(' ')]),
  );
}

function expectWholeRecord({ plain, run, text, record }: ReturnType<typeof recordOn>) {
  expect(fieldsOf(record, 'desk')).toEqual({
    inherited: 'bean ledger',
    primary: 'bean mail',
    qualified: 'bean sms',
    list: 'collection mail sms',
    map: 'collection mail sms',
    array: 'collection mail sms',
    copy: 'collection mail sms',
    present: 'optional ledger',
    absent: 'optional',
    missing: 'null',
    provider: 'provider archive',
    productProvider: 'provider store',
    qualifiedProvider: 'provider sms',
    lazy: 'lazy archive',
    lazyPrimary: 'lazy mail',
    lazyList: 'lazy mail sms',
    lazyByAlias: 'lazy sms',
    prototype: 'bean draft',
    scoped: 'bean cart',
    product: 'bean store',
    wrapped: 'bean audit',
    context: 'bean (ApplicationContext)',
    password: 'other',
    data: 'other',
    trap: 'other',
  });
  expect(fieldsOf(record, 'draft')).toEqual({ ledger: 'bean ledger' });
  expect(fieldsOf(record, 'late')).toEqual({ ledger: 'bean ledger' });
  expect(fieldsOf(record, 'branch')).toEqual({ fromParent: 'bean ledger' });
  expect(beanOf(record, 'sms')).toMatchObject({
    aliases: ['text'],
    class: 'app.Main$Sms',
    declaredIn: 'app.Main$Beans',
    proxies: ['jdk(Main$Timing)'],
  });
  expect(beanOf(record, 'ledger').proxies).toEqual(['cglib(Main$Timing)']);
  expect(beanOf(record, 'audit').proxies).toEqual(['wrapper(app.Main$Audit)']);
  expect(beanOf(record, 'archive')).toMatchObject({ class: 'app.Main$Archive', created: false });
  expect(beanOf(record, 'desk').dependencies).toEqual(expect.arrayContaining(['mail', 'ledger']));

  const calls = (output: string) => output.match(/^called .*/gm);
  expect(calls(plain)).toContain('called getObject');
  expect(calls(run.stderr)).toEqual(calls(plain));
  expect(text).not.toContain('hunter2');
  expect(run.stderr).not.toMatch(/warning/i);
}

test.each(SPRING_LINES)('records each kind of field on Spring %s, and calls none of the application', (line) => {
  const recorded = recordOn(line);
  expectWholeRecord(recorded);
  expect(compareRecords(recorded.record, recorded.record)).toEqual([]);
});

(JDK_25 ? test : test.skip)('records on JDK 25', () => expectWholeRecord(recordOn('7', JDK_25)));

test('writes no file if no context starts', () => {
  const project = tempProject();
  const { status, stderr } = project.run('record', '--run', 'exit 3', '--out', 'beans.json');
  expect(status).toBe(2);
  expect(stderr).toContain('failed with exit code 3. No Spring context started, so beans.json was not written.');
  expect(project.snapshot()).toEqual({});
});
