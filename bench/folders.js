const { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { basename, dirname, join, relative } = require('node:path');

const NOT_SOURCE = new Set(['.git', 'node_modules', 'target']);

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return NOT_SOURCE.has(entry.name) ? [] : filesIn(path);
    return entry.isFile() ? [path] : [];
  });
}

function javaFiles(folder) {
  return filesIn(folder).filter((path) => path.endsWith('.java'));
}

function withFolder(path) {
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

function writeFiles(folder, files) {
  for (const [path, text] of files) writeFileSync(withFolder(join(folder, path)), text);
}

/** Each copy gets Maven groups of its own, so that no module depends on a module of another copy. */
function copyAsApplications(source, times, destination) {
  const files = filesIn(source);
  const poms = new Map(
    files.filter((path) => basename(path) === 'pom.xml').map((path) => [path, readFileSync(path, 'latin1')]),
  );
  const groups = new Set([...poms.values()].map(ownGroup));
  for (let copy = 1; copy <= times; copy++) {
    const rename = (element, group) => (groups.has(group) ? `<groupId>${group}.copy${copy}</groupId>` : element);
    for (const file of files) {
      const target = withFolder(join(destination, `copy-${copy}`, relative(source, file)));
      if (poms.has(file)) {
        writeFileSync(target, poms.get(file).replace(/<groupId>([^<$]*)<\/groupId>/g, rename), 'latin1');
      } else copyFileSync(file, target);
    }
  }
}

function ownGroup(pom) {
  const [heading] = pom.replace(/<parent>.*?<\/parent>/s, '').split(/<dependenc|<build>|<profiles>/);
  return /<groupId>([^<]*)</.exec(heading)?.[1];
}

module.exports = { copyAsApplications, javaFiles, writeFiles };
