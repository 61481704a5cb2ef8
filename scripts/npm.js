const { execSync } = require('node:child_process');

/** What the npm that started this script hands down about where it installs. */
const ELSEWHERE = /^npm_config_(?:global|location|(?:local_)?prefix|dry_run)$/i;

/** Installs what the lock file in `folder` lists, and runs none of its scripts. */
module.exports.installLocked = (folder, flags = '') => {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ELSEWHERE.test(name)));
  execSync(`npm ci --ignore-scripts --no-audit --no-fund ${flags}`, { cwd: folder, env, stdio: ['ignore', 2, 2] });
};
