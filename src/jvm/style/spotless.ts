import type { Workspace } from '../../workspace/workspace';
import type { SpotlessStep } from '../modules/model';
import { descendants, parseXml } from '../modules/xml';
import { firstOfEach, type StyleRules, wholeNumber, type Wrapping } from './rules';

const ECLIPSE_PREFIX = 'org.eclipse.jdt.core.formatter.';

/** A later step has the last word. */
export function spotlessRules(steps: readonly SpotlessStep[], workspace: Workspace): StyleRules {
  return firstOfEach(steps.toReversed().map((step) => rulesOfStep(step, workspace)));
}

function rulesOfStep({ name, options, file }: SpotlessStep, workspace: Workspace): StyleRules {
  const style = options.style?.toUpperCase();
  if (name === 'googleJavaFormat' || name === 'palantirJavaFormat') {
    const isGoogle = name === 'googleJavaFormat' ? style !== 'AOSP' : style === 'GOOGLE';
    const isPalantir = name === 'palantirJavaFormat' && (style ?? 'PALANTIR') === 'PALANTIR';
    const wrapping: Wrapping = { start: 'next-line', packing: 'all-or-one' };
    return {
      ...wrapping,
      width: isPalantir ? 120 : 100,
      usesTabs: false,
      indentSize: isGoogle ? 2 : 4,
      continuation: isGoogle ? 4 : 8,
      indentsBlankLines: false,
      formatter: {
        argumentWrapping: wrapping,
        reflows: true,
        overflows: false,
        wrapsThrows: true,
        wrapsValue: isPalantir ? 'if-enough' : 'always',
      },
    };
  }
  if (name === 'eclipse') {
    const text = file && workspace.read(file, undefined, { quiet: true });
    return eclipseRules(file && text ? eclipseSettings(file, text) : new Map());
  }
  if (name === 'trimTrailingWhitespace') return { indentsBlankLines: false };
  if (name !== 'indent') return {};
  const size = wholeNumber(options.spacesPerTab) ?? 4;
  return { usesTabs: options.tabs === 'true', tabWidth: size };
}

/** A profile is XML, or the properties that Eclipse keeps in a project. */
function eclipseSettings(file: string, text: string): Map<string, string> {
  const root = text.trimStart().startsWith('<') ? parseXml(file, text, []) : undefined;
  const pairs = root
    ? descendants(root).map(({ attributes: { id = '', value = '' } }) => [id, value] as const)
    : [...text.matchAll(/^([\w.]+)\s*=\s*(.*)/gm)].map(([, key, value]) => [key!, value!.trim()] as const);
  return new Map(pairs.map(([key, value]) => [key.replace(ECLIPSE_PREFIX, ''), value]));
}

function eclipseRules(settings: ReadonlyMap<string, string>): StyleRules {
  const number = (key: string, byDefault: number): number => wholeNumber(settings.get(key), 0) ?? byDefault;
  const character = settings.get('tabulation.char') ?? 'tab';
  const tabWidth = number('tabulation.size', 4);
  const indentSize = character === 'mixed' ? number('indentation.size', 4) : tabWidth;
  const reflows = settings.get('join_wrapped_lines') !== 'false';
  const { start, packing } = eclipseWrapping(number('alignment_for_parameters_in_constructor_declaration', 16));
  return {
    width: number('lineSplit', 120),
    usesTabs: character !== 'space',
    tabWidth,
    indentSize,
    continuation: number('continuation_indentation', 2) * indentSize,
    start,
    // Where it keeps the line breaks that it finds, a list need not be filled.
    packing: reflows || packing !== 'fill' ? packing : undefined,
    indentsBlankLines: settings.get('indent_empty_lines') === 'true',
    formatter: {
      argumentWrapping: eclipseWrapping(number('alignment_for_arguments_in_explicit_constructor_call', 16)),
      reflows,
      overflows: true,
      wrapsThrows: packing !== 'fill',
    },
  };
}

const ON_COLUMN = 0x02;
const SPLIT = 0x70;
const FIRST_THEN_FILL = 0x20;
const EACH = 0x30;
const EACH_SHIFTED = 0x40;
const EACH_BUT_FIRST = 0x50;

/** Eclipse packs how a list wraps into the bits of one number. */
function eclipseWrapping(alignment: number): Wrapping {
  const split = alignment & SPLIT;
  const wrapsFirst = [FIRST_THEN_FILL, EACH, EACH_SHIFTED].includes(split);
  return {
    start: wrapsFirst ? 'next-line' : alignment & ON_COLUMN ? 'aligned' : 'same-line',
    packing: [EACH, EACH_SHIFTED, EACH_BUT_FIRST].includes(split) ? 'one-per-line' : 'fill',
  };
}
