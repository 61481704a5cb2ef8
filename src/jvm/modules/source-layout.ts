import { cached } from '../../support/collections';
import { Memo } from '../../support/memo';
import type { DeclaredModule } from './declared';
import { closestFolder, folderOf, isWithin, relativeTo } from './folders';

export interface Place {
  /** The folder of the module. */
  readonly module: string;
  readonly test: boolean;
}

const TEST_SET = /^(?:it|e2e|itest|.*[-_]tests?|.*Tests?|tests?(?:[-_A-Z\d].*)?)$/;
const SOURCE_SET = /(?:^|\/)src\/([^/]+)(?:$|\/(?:java|kotlin|groovy|scala|resources|webapp)(?:\/|$))/;

export function isTestSourceSet(name: string): boolean {
  return TEST_SET.test(name);
}

/** Whether a folder, relative to its module, holds tests by convention. */
export function isTestFolder(folder: string): boolean {
  const sourceSet = SOURCE_SET.exec(folder)?.[1];
  if (sourceSet !== undefined && isTestSourceSet(sourceSet)) return true;
  // `src/it/…` without a language folder is as likely an Italian package.
  const beforeSourceSet = sourceSet === undefined ? folder : folder.slice(0, folder.search(SOURCE_SET));
  return /(?:^|\/)src\/tests?(?:\/|$)|^tests?\/(?:java|kotlin|groovy|resources)(?:\/|$)/.test(beforeSourceSet);
}

/** Tells which module and source set a file belongs to. */
export class SourceLayout {
  private readonly moduleFolders: ReadonlySet<string>;
  private readonly declared = new Map<string, Place>();
  /** The folders of the modules and the declared source folders. */
  private readonly anchors: ReadonlySet<string>;
  private readonly anchorsAbove = new Map<string, string>();
  private readonly byFolder = new Memo((folder: string) => this.placeOfFolder(folder));
  private readonly byFile = new Memo((path: string) => this.byFolder.get(folderOf(path)));

  constructor(modules: readonly DeclaredModule[]) {
    this.moduleFolders = new Set(modules.map(({ folder }) => folder));
    for (const test of [false, true]) {
      for (const module of modules) {
        for (const folder of test ? module.testFolders : module.mainFolders) this.claim(folder, module.folder, test);
      }
    }
    this.anchors = new Set([...this.moduleFolders, ...this.declared.keys()]);
  }

  placeOf(path: string): Place {
    return this.byFile.get(path);
  }

  placeOfFolder(folder: string): Place {
    const anchor = this.anchorOf(folder);
    return this.declared.get(anchor) ?? { module: anchor, test: isTestFolder(relativeTo(anchor, folder)) };
  }

  private anchorOf(folder: string): string {
    if (folder === '' || this.anchors.has(folder)) return folder;
    const parent = folderOf(folder);
    return cached(this.anchorsAbove, parent, () => closestFolder(parent, this.anchors));
  }

  /** A folder within another module stays with that module, unless that one merely contains the claimant. */
  private claim(folder: string, module: string, test: boolean): void {
    const holder = closestFolder(folder, this.moduleFolders);
    const holdersOwn = holder !== module && isWithin(folder, holder ? `${holder}/src` : 'src');
    if (isWithin(module, holder) && !holdersOwn && !this.declared.has(folder)) {
      this.declared.set(folder, { module, test });
    }
  }
}
