import type { ParameterNames } from './model';

/** What javac keeps with the given arguments, among which undefined stands for any that could not be told. */
export function namesKeptBy(given: readonly (string | undefined)[]): ParameterNames {
  const words = given.flatMap((argument) => argument?.split(/\s+/) ?? []);
  const hasUnknown = given.includes(undefined) || words.some((word) => word.startsWith('@'));
  // Any `-g:…` beats a plain `-g`, wherever it stands.
  const levels = words.filter((word) => word.startsWith('-g:'));
  const hasVariables = levels.some((level) => /\bvars\b/.test(level));
  return {
    byFlag: words.includes('-parameters') || (hasUnknown ? undefined : false),
    byDebugInfo: hasVariables || (hasUnknown ? undefined : levels.length === 0 && words.includes('-g')),
  };
}
