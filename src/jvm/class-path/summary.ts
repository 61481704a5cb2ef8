import { cached } from '../../support/collections';
import type { ClassPath } from './class-path';
import type { Gap } from './library';

/** Where the jars come from: the build's repository or cache, a given list, or nowhere. */
export type ClassPathSource = 'build' | 'list' | 'none';

/** What a plan had to go on besides the sources. */
export interface ClassPathSummary {
  readonly source: ClassPathSource;
  /** How many jars and class folders could be read. */
  readonly jars: number;
  /** What is damaged, then what is missing, then what is not known. */
  readonly gaps: readonly Gap[];
  /** One line. */
  readonly text: string;
  /** For the first gap. */
  readonly nextStep?: string;
}

const KINDS: readonly Gap['kind'][] = ['damaged', 'missing', 'unknown'];

export function summarize(source: ClassPathSource, classPaths: readonly ClassPath[]): ClassPathSummary {
  if (source === 'none') return { source, jars: 0, gaps: [], text: 'Read the sources alone, without jars.' };
  const bySubject = new Map<string, Gap>();
  for (const gap of classPaths.flatMap(({ gaps }) => gaps)) cached(bySubject, gap.subject, () => gap);
  const gaps = KINDS.flatMap((kind) => [...bySubject.values()].filter((gap) => gap.kind === kind));
  const jars = new Set(classPaths.flatMap(({ readablePaths }) => readablePaths)).size;
  const counted = `${jars === 0 ? 'no' : jars.toLocaleString('en-US')} ${jars === 1 ? 'jar' : 'jars'}`;
  const read = `Read the sources and ${counted} ${source === 'list' ? 'of the given list' : 'of the build'}`;
  const [first, ...others] = gaps;
  const more = others.length > 0 ? ` (and ${others.length} more ${others.length === 1 ? 'gap' : 'gaps'})` : '';
  const text = first ? `${read}; ${first.message}${more}.` : `${read}.`;
  return { source, jars, gaps, text, nextStep: first?.nextStep };
}
