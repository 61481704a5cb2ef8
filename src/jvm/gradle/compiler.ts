import type { DeclaredModule } from '../modules/declared';
import { resolvePath } from '../modules/folders';
import { isTestSourceSet } from '../modules/source-layout';
import { javaLevelIn } from '../modules/version';
import { appliesTo } from './parameter-names';
import { stringsIn } from './script';
import type { Step } from './steps';
import { UNKNOWN, type Variables } from './variables';

const SETTING = /(?:^|\.)(release|languageVersion|encoding)(?:\s*=|\.set\b|(?=[\s(]))([^]+)$/;
const SOURCE_FOLDERS =
  /\bsourceSets\W+(?:(?:named|getByName|create|register|val)\W+)?(\w+)[^]*?\bjava\W+(?:setS|s)rcDirs?\b([^]*)$/;

/** What the steps of one project say about javac and its source folders. */
export class CompilerSettings {
  private readonly values = new Map<string, string>();
  private readonly mainFolders: string[] = [];
  private readonly testFolders: string[] = [];

  constructor(
    private readonly folder: string,
    private readonly variables: Variables,
  ) {}

  read({ text, within, certain }: Step): void {
    const statement = within + text;
    const [, name, value] = SETTING.exec(text) ?? [];
    const applies =
      name === 'languageVersion'
        ? /toolchain/i.test(statement) && !/launcher|Test/i.test(statement)
        : appliesTo('compileJava', statement);
    if (name && value && applies) this.set(name, this.variables.evaluate(value), certain);
    const toolchain = /\bjvmToolchain\((.+)\)$/.exec(text)?.[1];
    if (toolchain) this.set('languageVersion', this.variables.evaluate(toolchain), certain);
    if (text.includes('rcDir')) this.readFolders(statement);
  }

  result(): Pick<DeclaredModule, 'release' | 'encoding' | 'mainFolders' | 'testFolders'> {
    const { values, mainFolders, testFolders } = this;
    const encoding = values.get('encoding');
    return {
      release: javaLevelIn(values.get('release') ?? values.get('languageVersion')),
      encoding: encoding?.includes(UNKNOWN) ? undefined : encoding?.toUpperCase(),
      mainFolders,
      testFolders: [...testFolders, resolvePath(this.folder, 'src/test/java')],
    };
  }

  private set(name: string, value: string, certain: boolean): void {
    this.values.set(name, certain || this.values.get(name) === value ? value : UNKNOWN);
  }

  private readFolders(statement: string): void {
    const [, sourceSet = '', written = ''] = SOURCE_FOLDERS.exec(statement) ?? [];
    for (const string of stringsIn(written)) {
      const path = string.slice(1, -1).replace(/^\$\{?projectDir\}?/, '.');
      if (path.includes('$') || /buildDir|\bproject\s*\(|rootProject|rootDir/.test(written)) continue;
      (isTestSourceSet(sourceSet) ? this.testFolders : this.mainFolders).push(resolvePath(this.folder, path));
    }
  }
}
