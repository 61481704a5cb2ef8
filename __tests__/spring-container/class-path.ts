import { execFileSync, type StdioOptions } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pomFor, readTree, SPRING, type SpringLine } from '../support/java-projects';

const CACHE = join(__dirname, '../../node_modules/.cache/spring-judge');
const SOURCES = join(__dirname, 'jvm');
const LIST_CLASS_PATH = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath';

const COMPILED_AGAINST = /(?:spring-(?:aop|beans|context|core|tx)|jakarta\.[a-z]+-api|lombok)-[\d.]+jar$/;

/** Beside what every test project's pom has. Spring Boot's own pom gives their versions. */
const LIBRARIES = [
  'org.springframework:spring-test',
  'org.springframework:spring-tx',
  'org.springframework:spring-web',
  'org.springframework.boot:spring-boot-autoconfigure',
  'org.mockito:mockito-junit-jupiter',
  'org.junit.jupiter:junit-jupiter',
  'org.junit.vintage:junit-vintage-engine',
  'org.junit.platform:junit-platform-launcher',
  'org.slf4j:slf4j-nop',
  'org.yaml:snakeyaml',
  'com.google.code.gson:gson',
];

/** The libraries of a Spring line and the compiled judge. Both are kept until their sources change. */
export function judgeClassPath(line: SpringLine): string {
  const libraries = resolveLibraries(line);
  const sources = readTree(SOURCES);
  const classes = cacheFolder(libraries + JSON.stringify(sources));
  if (!existsSync(join(classes, 'judge/Judge.class'))) {
    const paths = Object.keys(sources).map((path) => join(SOURCES, path));
    run(jdkTool('javac'), ['-proc:none', '-cp', libraries, '-d', classes, ...paths], classes);
  }
  return classes + delimiter + libraries;
}

/** A file for `--classpath` that lists the libraries that a random graph uses, and the package `lib` as a jar. */
export function classPathList(line: SpringLine): string {
  const [classes, ...libraries] = judgeClassPath(line).split(delimiter);
  const [jar, list] = [join(classes!, 'lib.jar'), join(classes!, 'jars.txt')];
  if (!existsSync(list)) {
    run(jdkTool('jar'), ['cf', jar, 'lib'], classes!);
    writeFileSync(list, [jar, ...libraries.filter((path) => COMPILED_AGAINST.test(path))].join('\n'));
  }
  return list;
}

export function jdkTool(name: string): string {
  return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', name) : name;
}

function resolveLibraries(line: SpringLine): string {
  const { boot, framework } = SPRING[line];
  const parent = `<parent>
    <groupId>org.springframework.boot</groupId><artifactId>spring-boot-dependencies</artifactId>
    <version>${boot}</version><relativePath/>
  </parent>`;
  const pinned = `<spring-framework.version>${framework}</spring-framework.version>`;
  const pom = pomFor(line, pinned, LIBRARIES).replace('</modelVersion>', `$&${parent}`);
  const folder = cacheFolder(pom);
  const list = join(folder, 'class-path.txt');
  const read = () => readFileSync(list, 'utf8').trim();
  if (!existsSync(list) || !read().split(delimiter).every(existsSync)) {
    writeFileSync(join(folder, 'pom.xml'), pom);
    run('mvn', ['-B', '-q', LIST_CLASS_PATH, `-Dmdep.outputFile=${list}`], folder);
  }
  return read();
}

function cacheFolder(content: string): string {
  const folder = join(CACHE, createHash('sha256').update(content).digest('hex').slice(0, 16));
  mkdirSync(folder, { recursive: true });
  return folder;
}

function run(command: string, args: string[], cwd: string): void {
  const stdio: StdioOptions = ['ignore', 'inherit', 'inherit'];
  try {
    execFileSync(command, args, { cwd, stdio });
  } catch (cause) {
    throw new Error(`${command} failed in ${cwd}. These tests need Maven and a JDK, 17 or later.`, { cause });
  }
}
