// Stands for src/support/assets.ts in the bundle, which carries those files inside itself.
const { brotliDecompressSync } = require('node:zlib');
const { packageFiles, folders } = require('bundled-assets');

const unpack = (text) => brotliDecompressSync(Buffer.from(text, 'base64'));

module.exports.packageFile = (specifier) => unpack(packageFiles[specifier]);

module.exports.ownFiles = (folder) =>
  new Map(Object.entries(folders[folder]).map(([path, text]) => [path, unpack(text)]));

/** The bundle itself, which runs the worker when it finds itself in a thread. */
module.exports.workerScript = () => __filename;
