import { cached } from '../../support/collections';
import type { Workspace } from '../../workspace/workspace';
import type { Build, CheckstyleSettings, StyleChecks } from '../modules/model';
import type { SourceFile } from '../symbols/program';
import { checkstyleRules } from './checkstyle';
import { editorConfigRules } from './editor-config';
import { commonest, habitsIn } from './habits';
import { ImportOrder } from './import-order';
import { firstOfEach, type Preferences, type StyleRules } from './rules';
import { spotlessRules } from './spotless';

/** A project's sources, and the settings around them. */
export interface StyledProject {
  readonly files: readonly SourceFile[];
  readonly setup: { readonly workspace: Workspace; readonly build: Build };
}

type StyledFile = Pick<SourceFile, 'path' | 'text'>;

const SAMPLE_SIZE = 300;
const bySetup = new WeakMap<object, Conventions>();

/** All phases of a plan share them, so that none takes what an earlier one wrote for the project's habit. */
export function conventionsOf(project: StyledProject): Conventions {
  return cached(bySetup, project.setup, () => new Conventions(project));
}

/** How a project wants its code laid out. */
export class Conventions {
  private readonly setup: StyledProject['setup'];
  private readonly editorConfig: (path: string) => StyleRules;
  private readonly sample: readonly string[];
  private readonly bySettings = new Map<CheckstyleSettings | StyleChecks, StyleRules>();
  private readonly byPath = new Map<string, StyleRules>();
  private habits?: Preferences;
  private imports?: ImportOrder;

  constructor({ files, setup }: StyledProject) {
    this.setup = setup;
    this.editorConfig = editorConfigRules(setup.workspace);
    const step = Math.ceil(files.length / SAMPLE_SIZE);
    this.sample = files.filter((_, index) => index % step === 0).map(({ text }) => text);
  }

  get importOrder(): ImportOrder {
    return (this.imports ??= new ImportOrder(this.sample));
  }

  /** What the settings ask. A formatter comes first, then Checkstyle, then .editorconfig; the least width holds. */
  rulesFor({ path, text }: StyledFile): StyleRules {
    return cached(this.byPath, path, () => {
      const { build, workspace } = this.setup;
      const { style } = build.moduleOf(path);
      const formatter = cached(this.bySettings, style, () => spotlessRules(style.spotless, workspace));
      const checks = style.checkstyle
        .filter((settings) => (settings.checksTests || !build.isTest(path)) && isInForce(settings, text))
        .map((settings) => cached(this.bySettings, settings, () => checkstyleRules(settings)));
      const all = [formatter, ...checks, this.editorConfig(path)];
      // A formatter would join lines that a narrower setting broke.
      const widths = (formatter.width ? [formatter] : all).flatMap(({ width }) => width ?? []);
      return { ...firstOfEach(all), width: widths.length > 0 ? Math.min(...widths) : undefined };
    });
  }

  /** The settings. Where they are silent the file's habits count, and where it shows none the project's. */
  styleFor(file: StyledFile): StyleRules {
    this.habits ??= commonest(this.sample.map(habitsIn));
    // One file has too few long lists to show whether it fills their lines on purpose.
    const { packing } = this.habits;
    return firstOfEach<StyleRules>([this.rulesFor(file), { packing }, habitsIn(file.text), this.habits]);
  }
}

/** Many builds name the plugin and never run it. Its default rules are so strict that a file shows whether they do. */
function isInForce({ rules, location }: CheckstyleSettings, text: string): boolean {
  if (rules || location !== 'sun_checks.xml') return true;
  const code = text.replace(/^import .*/gm, '');
  return code.includes('/**') && !/^.{81}|\t/m.test(code) && habitsIn(code).finalParameters !== false;
}
