import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { createInterface } from 'node:readline';
import { type Files, oneOf, SPRING_LINES, type SpringLine, writeTree } from '../support/java-projects';
import { jdkTool, judgeClassPath } from './class-path';

/** What a field holds: `value` spells it out with its proxies, and `beans` lists the beans in it. */
export interface Held {
  readonly value: string;
  readonly beans: readonly string[];
  readonly lazy: boolean;
}

export interface Bean {
  readonly type: string;
  readonly aliases: readonly string[];
  /** The interceptors of the proxies around it, outermost first. For a factory bean, around its product too. */
  readonly advice: readonly string[];
  /** By `declaring class#field`. */
  readonly fields: Readonly<Record<string, Held>>;
}

/** One start of the container. `first` is the bean created before all others, or empty for Spring's own order. */
export interface Boot {
  readonly profile: string;
  readonly first: string;
  readonly error?: string;
  readonly beans: Readonly<Record<string, Bean>>;
}

export interface Observation {
  readonly compileErrors: readonly string[];
  readonly boots: readonly Boot[];
  /** `passed`, or what went wrong, by test. */
  readonly tests: Readonly<Record<string, string>>;
}

export interface Launch {
  /** A configuration class, an XML resource or `none`. By default the package `app` is scanned. */
  readonly boot?: string;
  readonly profiles?: readonly string[];
  /** Folders that are compiled one by one, each against those before it. By default all is compiled together. */
  readonly modules?: readonly string[];
}

const KEEPS_PARAMETER_NAMES = /spring-boot-starter-parent|>-parameters<|parameters>true</;
// Thousands of short-lived classes gain nothing from the optimising compiler.
const JVM_FLAGS = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xms256m', '-Xmx1g', '-XX:MetaspaceSize=256m'];

/** The lines that the SPRING environment variable names, or all. */
export const CHOSEN_LINES = (process.env.SPRING?.match(/[^\s,]+/g) ?? SPRING_LINES).map((line) =>
  oneOf(line, SPRING_LINES, 'SPRING'),
);

/** A JVM with one version of Spring, which compiles, boots and tests one project after another. */
export class Judge {
  private readonly jvm: ChildProcessWithoutNullStreams;
  private readonly answers: AsyncIterator<string>;
  private readonly closed: Promise<unknown>;
  private log = '';

  constructor(line: SpringLine) {
    this.jvm = spawn(jdkTool('java'), [...JVM_FLAGS, '-cp', judgeClassPath(line), 'judge.Judge']);
    this.closed = once(this.jvm, 'close');
    this.answers = createInterface({ input: this.jvm.stdout })[Symbol.asyncIterator]();
    this.jvm.stderr.on('data', (chunk) => (this.log = (this.log + chunk).slice(-4000)));
    this.jvm.stdin.on('error', (error) => (this.log += error.message));
  }

  async observe(files: Files, { boot, profiles, modules = ['.'] }: Launch = {}): Promise<Observation> {
    const folder = mkdtempSync(join(tmpdir(), 'beanshift-judge-'));
    try {
      writeTree(folder, files);
      const builds = modules.map((module) => ({
        folder: module,
        parameterNames: KEEPS_PARAMETER_NAMES.test(files[posix.join(module, 'pom.xml')] ?? ''),
      }));
      const request = { folder, boot, profiles: profiles?.length ? profiles : ['default'], modules: builds };
      this.jvm.stdin.write(`${JSON.stringify(request)}\n`);
      const answer = await this.answers.next();
      if (!answer.done) return JSON.parse(answer.value);
      await this.closed;
      throw new Error(`The judge's JVM ended:\n${this.log}`);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  async close(): Promise<void> {
    this.jvm.kill();
    await this.closed;
  }
}
