// jest's Node environment, cut off from the machine's settings and made cheaper.
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { setFlagsFromString } = require('node:v8');
const { runInContext } = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');
const { runWarm } = require('./warm-command');

// Most code runs for seconds at most, so optimising it hard never pays back.
setFlagsFromString('--no-turbo-inlining');
if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=400000');
setFlagsFromString('--wasm-tiering-budget=500000000');

// No result may depend on the user's jars, git settings or colours. No test needs certificates, which are slow to load.
const OF_THE_MACHINE = /^(?:GIT_|MAVEN_|M2_|GRADLE_|XDG_CONFIG_HOME|NO_COLOR|FORCE_COLOR|NODE_EXTRA_CA_CERTS)/;
for (const name of Object.keys(process.env)) if (OF_THE_MACHINE.test(name)) delete process.env[name];
// Huge pages suit jest, and not the short processes that it starts.
delete process.env.GLIBC_TUNABLES;
const home = mkdtempSync(join(tmpdir(), 'beanshift-home-'));
Object.assign(process.env, { HOME: home, USERPROFILE: home, GIT_CONFIG_NOSYSTEM: '1' });
process.once('exit', () => rmSync(home, { recursive: true, force: true }));

const BUILT_INS = 'Array, Boolean, JSON, Map, Math, Number, Object, RegExp, Set, String, Symbol, WeakMap, WeakSet';

module.exports = class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    // In jest's sandbox, each use of a global goes through a proxy. A constant of the same name is found first.
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.getVmContext());
    this.global.runWarm = runWarm;
    // `npm test` has just built dist/. Started in any other way, jest compiles the sources for each test file.
    this.usesBuild = !!process.env.DIST_IS_FRESH && !('in-sandbox' in context.docblockPragmas);
  }
};
