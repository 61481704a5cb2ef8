import { configured, execution, goal, pluginOf, plugins, properties, tag } from './pom-text';

export const compilerPlugin = (version, ...content) =>
  plugins(pluginOf('maven-compiler-plugin', version && tag('version', version), ...content));
export const passing = (...words) => tag('compilerArgs', ...words.map((word) => tag('arg', word)));
export const PARAMETERS = tag('parameters', 'true');
export const BY_PROPERTY = properties({ 'maven.compiler.parameters': 'true' });

const NEW = '3.14.0';
const set = (...content) => compilerPlugin(NEW, configured(...content));
const inherited = (...content) => ({ ofParent: set(...content) });

/**
 * What a module's POM and its parent's have, and the answers for main and for test code: `p` for names by the flag,
 * `g` for names by debug information, `-` for no and `?` for not known. Real Maven compiles these too.
 */
export const COMPILER_CASES = [
  ['nothing', '', '-g -g'],
  ['<parameters>', set(PARAMETERS), 'pg pg'],
  ['the property', BY_PROPERTY + compilerPlugin(NEW), 'pg pg'],
  ['the property and no version of the plugin', BY_PROPERTY, '?g ?g'],
  ['the property and an old plugin', BY_PROPERTY + compilerPlugin('3.5.1'), '-g -g'],
  ['the property under a setting', BY_PROPERTY + set(tag('parameters', 'false')), '-g -g'],
  ['<compilerArgs> and an old plugin', compilerPlugin('3.1', configured(passing('-parameters'))), 'pg pg'],
  ['<compilerArgument>', set(tag('compilerArgument', '-parameters')), 'pg pg'],
  ['<compilerArguments>', set(tag('compilerArguments', '<parameters/>')), 'pg pg'],
  ['<testCompilerArgument>', set(tag('testCompilerArgument', '-parameters')), '-g pg'],
  ['one execution', compilerPlugin(NEW, execution('default-compile', configured(PARAMETERS))), 'pg -g'],
  [
    'an execution that takes it back',
    compilerPlugin(
      NEW,
      configured(PARAMETERS),
      execution('default-testCompile', configured(tag('parameters', 'false'))),
    ),
    'pg -g',
  ],
  [
    'an execution in place of the usual one',
    compilerPlugin(
      NEW,
      (
        execution('default-compile', tag('phase', 'none')) + execution('java', goal('compile'), configured(PARAMETERS))
      ).replace('</executions><executions>', ''),
    ),
    'pg -g',
  ],
  ['debug off', properties({ 'maven.compiler.debug': 'false' }), '-- --'],
  ['debug off and -g', set(tag('debug', 'false'), passing('-g')), '-g -g'],
  ['a debug level without variables', set(tag('debuglevel', 'lines,source')), '-- --'],
  ['a debug level with variables', set(tag('debuglevel', 'vars')), '-g -g'],
  ['-g:none', set(passing('-g:none')), '-- --'],
  ["a child's arguments", set(passing('-Xlint')), '-g -g', inherited(passing('-parameters'))],
  ["a child's empty arguments", set('<compilerArgs/>'), 'pg pg', inherited(passing('-parameters'))],
  [
    'appended arguments',
    set('<compilerArgs combine.children="append"><arg>-Xlint</arg></compilerArgs>'),
    'pg pg',
    inherited(passing('-parameters')),
  ],
  [
    'a configuration that overrides',
    compilerPlugin(NEW, '<configuration combine.self="override"><verbose>false</verbose></configuration>'),
    '-g -g',
    inherited(PARAMETERS),
  ],
  [
    'a plugin that is not inherited',
    compilerPlugin(NEW),
    '-g -g',
    { ofParent: compilerPlugin(NEW, tag('inherited', 'false'), configured(PARAMETERS)) },
  ],
].map(([name, own, expected, { ofParent = '' } = {}]) => ({ name, own, ofParent, expected }));

export function answersOf({ main, test }) {
  const mark = (answer, letter) => (answer ? letter : answer === false ? '-' : '?');
  return [main, test].map(({ byFlag, byDebugInfo }) => mark(byFlag, 'p') + mark(byDebugInfo, 'g')).join(' ');
}
