import { append, cached, unique } from '../../support/collections';
import { lineAt } from '../../workspace/lines';
import type { Workspace } from '../../workspace/workspace';
import { dialectOf, ForeignSource } from './foreign-code';
import { ConfigurationFile, isConfigurationFile } from './foreign-configuration';
import type { ForeignMention } from './model';

/** Where files that are not Java name a class in a way that may call its constructor. */
export class ForeignMentions {
  private sources?: ForeignSource[];
  private sourcesByWord?: Map<string, ForeignSource[]>;
  private namesInConfiguration?: Map<string, { file: ConfigurationFile; offset: number }[]>;
  private readonly answers = new Map<string, ForeignMention[]>();

  constructor(
    private readonly workspace: Workspace,
    private readonly springXmlFiles: ReadonlySet<string>,
  ) {}

  /** `binaryName` has `$` before a nested class. */
  of(binaryName: string): ForeignMention[] {
    return cached(this.answers, binaryName, () => {
      const name = binaryName.replaceAll('$', '.');
      const packageName = binaryName.slice(0, Math.max(binaryName.lastIndexOf('.'), 0));
      return [...this.inCode(name, packageName), ...this.inConfiguration(name)];
    });
  }

  /** The Kotlin, Groovy and Scala files with any annotation, since any may declare a bean. */
  annotatedSources(): ForeignSource[] {
    return this.readSources().filter((source) => source.isAnnotated);
  }

  private inCode(name: string, packageName: string): ForeignMention[] {
    if (!this.sourcesByWord) {
      this.sourcesByWord = new Map();
      for (const source of this.readSources()) {
        for (const word of source.words) append(this.sourcesByWord, word, source);
      }
    }
    return (this.sourcesByWord.get(name.slice(name.lastIndexOf('.') + 1)) ?? []).flatMap((source) => {
      const lines = unique(source.usesOf(name, packageName).map((offset) => lineAt(source.text, offset)));
      return lines.map((line) => ({ file: source.file, line, kind: 'code' }));
    });
  }

  private inConfiguration(name: string): ForeignMention[] {
    this.namesInConfiguration ??= this.indexConfiguration();
    return (this.namesInConfiguration.get(name) ?? []).flatMap(({ file, offset }) => {
      const kind = file.kindAt(offset, offset + name.length);
      return kind ? { file: file.file, line: lineAt(file.text, offset), kind } : [];
    });
  }

  private readSources(): ForeignSource[] {
    return (this.sources ??= this.workspace.paths.flatMap((path) => {
      const dialect = dialectOf(path);
      return dialect ? new ForeignSource(path, this.workspace.read(path) ?? '', dialect) : [];
    }));
  }

  private indexConfiguration(): NonNullable<ForeignMentions['namesInConfiguration']> {
    const index: ForeignMentions['namesInConfiguration'] = new Map();
    for (const path of this.workspace.paths) {
      const springXml = this.springXmlFiles.has(path);
      if (path.endsWith('.java') || !(springXml || isConfigurationFile(path))) continue;
      const file = new ConfigurationFile(path, this.workspace.read(path) ?? '', springXml);
      for (const [name, offset] of file.names()) append(index, name, { file, offset });
    }
    return index;
  }
}
