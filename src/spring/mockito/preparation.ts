import { statementsIn } from '../../jvm/java/code/statements';
import { hasModifier, type MethodFacts } from '../../jvm/java/facts';
import type { Declaration } from '../../jvm/java/model/declaration';
import { enclosingBracket } from '../../jvm/java/syntax/tokens';
import type { Codebase } from '../codebase';
import { setUpMethods } from './junit';

const OPENS_MOCKS = /^(?:initMocks|openMocks)$/;

/** How often Mockito prepares one instance of a test. From the second time on it only fills non-final fields. */
export type Preparation = 'never' | 'once' | 'twice' | 'perhaps-twice';

/** Where a method's own call of `openMocks` ends, if that is a statement which runs whenever the method does. */
export function endOfOpening(test: Declaration, method: MethodFacts): number | undefined {
  const tokens = method.body ? test.file.tokensIn(method.body) : [];
  const call = tokens.findIndex(({ text }) => OPENS_MOCKS.test(text));
  if (call === -1 || enclosingBracket(tokens, call) !== 0) return undefined;
  const { from, to } = statementsIn(tokens).find((statement) => statement.to > call)!;
  return /^(?:if|for|while)$/.test(tokens[from]!.text) ? undefined : tokens[to - 1]!.end;
}

export function countOpenings({ file, facts }: Declaration): number {
  return file.tokensIn(facts.body).filter(({ text }) => OPENS_MOCKS.test(text)).length;
}

const hasOpeningHelper = ({ files }: Codebase): boolean =>
  files.some(({ text }) => text.includes('Mocks(') && /(?:init|open)Mocks\((?!this\))/.test(text));

function passesItselfToHelper(codebase: Codebase, { file, facts }: Declaration): boolean {
  return codebase.once(hasOpeningHelper) && /(?<!Mocks)\(\s*this\s*[,)]/.test(file.slice(facts.body));
}

export function opensItself(codebase: Codebase, test: Declaration): boolean {
  return [...codebase.hierarchy.lineage(test)].some(
    (type) => countOpenings(type) > 0 || passesItselfToHelper(codebase, type),
  );
}

export function preparationOf(codebase: Codebase, test: Declaration): Preparation {
  const lineage = [...codebase.hierarchy.lineage(test)];
  const classes = new Set(lineage);
  for (let at = test; at.isInner; at = at.outer!) {
    for (const type of codebase.hierarchy.lineage(at.outer!)) classes.add(type);
  }
  const annotations = [...classes].flatMap((type) => codebase.annotationsOf(type));
  const has = (pattern: RegExp): boolean => annotations.some(({ text }) => pattern.test(text));
  const hasRule = [...classes].some(({ facts }) =>
    facts.fields.some((field) => field.type.text.endsWith('MockitoRule') && !hasModifier(field, 'static')),
  );
  const isAutomatic = hasRule || has(/MockitoJUnitRunner|PowerMockRunner|MockitoExtension|MockitoSettings/);
  const opensInSetUp = lineage.some((type) =>
    setUpMethods(codebase, type).some((method) => endOfOpening(type, method)),
  );
  if (isAutomatic && opensInSetUp) return 'twice';

  const times = lineage.reduce((sum, type) => sum + countOpenings(type), Number(isAutomatic));
  const mayRepeat =
    lineage.some((type) => passesItselfToHelper(codebase, type)) ||
    has(/^@\w*(?:SpringBootTest|WebMvcTest|Data\w+Test)\b|SpringRunner|SpringExtension|SpringJUnit|PER_CLASS/) ||
    test.file.outline.imports.some(({ name }) => name.startsWith('org.testng'));
  return times > 1 || mayRepeat ? 'perhaps-twice' : times === 1 ? 'once' : 'never';
}
