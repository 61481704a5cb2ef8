import type { CheckstyleSettings } from '../modules/model';
import { select, type XmlElement } from '../modules/xml';
import { simpleName } from '../symbols/names';
import { type JavadocRule, type StyleRules, wholeNumber } from './rules';

/** One module of a configuration, with its properties and those that it inherits. */
interface Check {
  readonly name: string;
  readonly properties: Readonly<Record<string, string | undefined>>;
}

const ACCESSES = ['public', 'protected', '', 'private'];

/** What matters here of the two configurations that come with Checkstyle. */
const BUNDLED: Readonly<Record<string, readonly Check[]>> = {
  'sun_checks.xml': [
    'LineLength',
    'FinalParameters',
    'HiddenField',
    'JavadocMethod',
    'MissingJavadocMethod',
    'ParameterNumber',
  ].map((name) => ({ name, properties: {} })),
  'google_checks.xml': [
    { name: 'LineLength', properties: { max: '100' } },
    { name: 'VariableDeclarationUsageDistance', properties: {} },
    { name: 'Indentation', properties: { basicOffset: '2', lineWrappingIndentation: '4' } },
    { name: 'MissingJavadocMethod', properties: { scope: 'protected', minLineCount: '2', allowedAnnotations: 'Test' } },
  ],
};

export function checkstyleRules({ rules, location = '' }: CheckstyleSettings): StyleRules {
  const checks = rules ? checksIn(rules, {}) : (BUNDLED[location.slice(location.lastIndexOf('/') + 1)] ?? []);
  const all = (name: string, token?: string): Check['properties'][] =>
    checks
      .filter((check) => check.name === name)
      .map(({ properties }) => properties)
      .filter((properties) => !token || covers(properties, token));
  const least = (found: Check['properties'][], byDefault: number): number | undefined => {
    const limits = found.flatMap(({ max = byDefault }) => wholeNumber(max) ?? []);
    return limits.length > 0 ? Math.min(...limits) : undefined;
  };
  const mostParameters = (token: string): number | undefined =>
    least(
      all('ParameterNumber', token).filter(({ severity = 'error' }) => severity === 'error'),
      7,
    );
  const [indentation] = all('Indentation');
  const [length] = all('LineLength');
  return {
    width: least(all('LineLength'), 80),
    tabWidth: length && wholeNumber(length.tabWidth ?? 8),
    usesTabs: all('FileTabCharacter').length > 0 ? false : undefined,
    indentSize: indentation && wholeNumber(indentation.basicOffset ?? 4),
    continuation: wholeNumber(indentation?.lineWrappingIndentation),
    indentCheck: indentation && {
      wrapped: wholeNumber(indentation.lineWrappingIndentation, 0) ?? 4,
      throws: wholeNumber(indentation.throwsIndent, 0) ?? 4,
      isExact: indentation.forceStrictCondition === 'true',
    },
    finalParameters: all('FinalParameters').length > 0 || undefined,
    javadoc: all('MissingJavadocMethod').map(javadocRule)[0],
    paramTags: all('JavadocMethod').some((check) => check.allowMissingParamTags !== 'true') || undefined,
    forbidsHiding:
      all('HiddenField', 'PARAMETER_DEF').some((check) => check.ignoreConstructorParameter !== 'true') || undefined,
    wantsPromptUse: all('VariableDeclarationUsageDistance').length > 0 || undefined,
    maxParameters: { inConstructor: mostParameters('CTOR_DEF'), inMethod: mostParameters('METHOD_DEF') },
    forbidden: [
      ...[...all('RegexpSingleline'), ...all('RegexpSinglelineJava')].filter(({ minimum = '0' }) => minimum === '0'),
      ...all('Regexp').filter(({ illegalPattern }) => illegalPattern === 'true'),
    ].flatMap(({ format }) => patternOf(format)),
  };
}

function checksIn(module: XmlElement, inherited: Check['properties']): Check[] {
  const own = select(module, 'property').map(({ attributes: { name, value, default: byDefault } }) => [
    name,
    value?.includes('${') ? (byDefault ?? value) : value,
  ]);
  const properties: Check['properties'] = { ...inherited, ...Object.fromEntries(own) };
  const { severity, tabWidth, fileExtensions } = properties;
  const applies = severity !== 'ignore' && (!fileExtensions || /\bjava\b/.test(fileExtensions));
  return [
    ...(applies ? [{ name: simpleName(module.attributes.name ?? '').replace(/Check$/, ''), properties }] : []),
    ...select(module, 'module').flatMap((child) => checksIn(child, { severity, tabWidth })),
  ];
}

function covers({ tokens }: Check['properties'], token: string): boolean {
  return tokens === undefined || listIn(tokens).includes(token);
}

function listIn(value: string): string[] {
  return value.trim().split(/\s*,\s*/);
}

function javadocRule(properties: Check['properties']): JavadocRule {
  const { scope = 'public', minLineCount, allowedAnnotations = '' } = properties;
  const widest = ACCESSES.indexOf(scope === 'package' ? '' : scope);
  return {
    onConstructors: covers(properties, 'CTOR_DEF'),
    onMethods: covers(properties, 'METHOD_DEF'),
    accesses: scope === 'anoninner' ? ACCESSES : ACCESSES.slice(0, widest + 1),
    freeLines: wholeNumber(minLineCount) ?? 0,
    excuses: listIn(allowedAnnotations).map(simpleName),
  };
}

/** Java has a few forms that JavaScript lacks. */
function patternOf(format: string | undefined): RegExp[] {
  try {
    return format ? [new RegExp(format)] : [];
  } catch {
    return [];
  }
}
