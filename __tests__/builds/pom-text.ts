/** Writes POMs for tests. Coordinates are `group:artifact:version`. */

export const BOOT = 'org.springframework.boot';

export const tag = (name, ...content) => `<${name}>${content.join('')}</${name}>`;
export const coordinates = (text) =>
  text
    .split(':')
    .map((part, index) => tag(['groupId', 'artifactId', 'version'][index], part))
    .join('');
export const pom = (name, ...content) => tag('project', coordinates(`shop:${name}:1`), ...content);
export const parent = (text, ...more) => tag('parent', coordinates(text), ...more);
export const bootParent = (version) => parent(`${BOOT}:spring-boot-starter-parent:${version}`);
export const dependency = (text, ...more) => tag('dependency', coordinates(text), ...more);
export const uses = (...items) =>
  tag('dependencies', ...items.map((item) => (item.startsWith('<') ? item : dependency(item))));
export const manages = (...items) => tag('dependencyManagement', uses(...items));
export const scope = (name) => tag('scope', name);
export const bom = (text) => dependency(text, tag('type', 'pom'), scope('import'));
export const bootBom = (version) => bom(`${BOOT}:spring-boot-dependencies:${version}`);
export const excluding = (text) => tag('exclusions', tag('exclusion', coordinates(text)));
export const properties = (values) =>
  tag('properties', ...Object.entries(values).map(([name, value]) => tag(name, value)));
export const plugin = (name, content) => tag('build', tag('plugins', tag('plugin', tag('artifactId', name), content)));
export const compiler = (content) => plugin('maven-compiler-plugin', tag('configuration', content));
export const profiles = (...contents) => tag('profiles', ...contents.map((content) => tag('profile', content)));
export const BY_DEFAULT = tag('activation', tag('activeByDefault', 'true'));
export const plugins = (...items) => tag('build', tag('plugins', ...items));
export const pluginOf = (name, ...content) => tag('plugin', tag('artifactId', name), ...content);
export const configured = (...content) => tag('configuration', ...content);
export const execution = (id, ...content) => tag('executions', tag('execution', tag('id', id), ...content));
export const goal = (name) => tag('goals', tag('goal', name));
export const OPTIONAL = tag('optional', 'true');
