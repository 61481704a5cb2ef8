import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { cached } from '../../../support/collections';
import { decode, Unreadable } from '../../../workspace/encoding';
import { causeOf } from '../../../workspace/system-error';

const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** Taken when no JDK is found. Most profiles only ask whether it is 9 or later. */
const USUAL_JAVA = '17';

/** `os.name` and `os.arch` as the JVM gives them, each with the word that os-maven-plugin has for it. */
const SYSTEMS: Readonly<Record<string, readonly string[]>> = {
  linux: ['Linux', 'linux'],
  darwin: ['Mac OS X', 'osx'],
  win32: ['Windows', 'windows'],
};
const PROCESSORS: Readonly<Record<string, readonly string[]>> = {
  x64: [process.platform === 'darwin' ? 'x86_64' : 'amd64', 'x86_64'],
  arm64: ['aarch64', 'aarch_64'],
};

/** What a build tool would find on this machine, read from files and the environment. */
export class Machine {
  readonly home = process.env.HOME || homedir();
  private readonly properties = new Map<string, string | undefined>();

  /** `root` is the project's folder. */
  constructor(readonly root: string) {}

  /** A system property of a JVM that Maven runs in. */
  property(name: string): string | undefined {
    return name.startsWith('env.') ? process.env[name.slice(4)] : cached(this.properties, name, () => this.find(name));
  }

  /** The folder above the `bin` that holds a command on the PATH. */
  installationOf(command: string): string | undefined {
    const files = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => (folder ? join(folder, command) : []));
    const file = files.flatMap((path) => [path, `${path}.exe`]).find((path) => existsSync(path));
    return file && dirname(dirname(realpathSync(file)));
  }

  private find(name: string): string | undefined {
    const [system = process.platform, systemWord = system] = SYSTEMS[process.platform] ?? [];
    const [processor = process.arch, processorWord = processor] = PROCESSORS[process.arch] ?? [];
    switch (name) {
      case 'user.home':
        return this.home;
      case 'java.version': {
        const jdk = process.env.JAVA_HOME || this.installationOf('java');
        return (jdk && /^JAVA_VERSION="(.+)"/m.exec(textAt(join(jdk, 'release')) ?? '')?.[1]) || USUAL_JAVA;
      }
      case 'os.name':
        return system;
      case 'os.arch':
        return processor;
      case 'os.detected.name':
        return systemWord;
      case 'os.detected.arch':
        return processorWord;
      case 'os.detected.classifier':
        return `${systemWord}-${processorWord}`;
      default:
        return undefined;
    }
  }
}

/** The text of a file outside the project, or undefined if it has none. `onFault` hears why, unless it is absent. */
export function textAt(file: string, onFault?: (cause: string) => void): string | undefined {
  if (!existsSync(file)) return undefined;
  try {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > MAX_FILE_BYTES) throw new Unreadable('It is no file, or is too large.');
    return decode(readFileSync(file)).text;
  } catch (error) {
    const cause = error instanceof Unreadable ? error.message : `It cannot be read: ${causeOf(error)}.`;
    onFault?.(cause);
    return undefined;
  }
}

/** Empty if there is no such folder. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
