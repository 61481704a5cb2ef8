// The path is that from dist/bin. An import would make tsc copy package.json into dist.
// eslint-disable-next-line @typescript-eslint/no-require-imports
export const VERSION = (require('../../package.json') as { version: string }).version;
