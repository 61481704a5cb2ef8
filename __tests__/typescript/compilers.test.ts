import { transformSync as swc } from '@swc/core';
import { transformSync as esbuild } from 'esbuild';
import { migrate, requireContainer } from '../support/typescript';
import { boot } from '../support/typescript-compile';
import { forced } from '../support/typescript-hazards';

const program = (property: string) => ({
  'tokens.ts': "export const LOG = 'log';\nexport interface Log { length: number }",
  'base.ts': `import { inject, injectable, optional } from 'inversify';
    import { LOG, type Log } from './tokens';
    @injectable() export class Base {
      ${property}; // subject
    }`,
  'main.ts': `import { Container, injectable } from 'inversify';
    import { Base } from './base';
    @injectable() class Report extends Base {}
    const container = new Container();
    container.bind('log').toConstantValue('file');
    container.bind(Report).toSelf();
    export const result = container.get(Report);`,
});
const PLAIN = '@inject(LOG) dep!: Log';
const WITH_DEFAULT = "@inject(LOG) @optional() dep: Log = 'none'";
const TSCONFIG = { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true, target: 'es2022' } };

function babel(...first: string[]) {
  const plugins = [
    ...first,
    ['@babel/plugin-proposal-decorators', { version: 'legacy' }],
    ['@babel/plugin-transform-class-properties', { loose: true }],
    '@babel/plugin-transform-modules-commonjs',
  ];
  const config = { presets: ['@babel/preset-typescript'], plugins };
  const load = (entry) => [requireContainer([entry].flat()[0]), [entry].flat()[1]];
  const options = { presets: config.presets.map(load), plugins: plugins.map(load), configFile: false, babelrc: false };
  return {
    files: { '.babelrc': JSON.stringify(config) },
    compile: (text, filename) => requireContainer('@babel/core').transformSync(text, { ...options, filename }).code,
  };
}

function onSwc(transform: object) {
  const jsc = { target: 'es2022', parser: { syntax: 'typescript', decorators: true }, transform };
  const config = { jsc, module: { type: 'commonjs' } };
  return { files: { '.swcrc': JSON.stringify(config) }, compile: (text) => swc(text, config as object).code };
}

const onEsbuild = {
  files: { 'package.json': '{ "scripts": { "start": "tsx main.ts" } }' },
  compile: (text) =>
    `const module = {};${esbuild(text, { loader: 'ts', format: 'cjs', tsconfigRaw: TSCONFIG }).code}
    Object.assign(exports, module.exports);`,
};

describe('with each compiler, a property moves exactly if the parameter gets the same', () => {
  const withMetadata = babel('babel-plugin-transform-typescript-metadata');
  const cases = [
    ['Babel alone', babel(), PLAIN, false],
    ['Babel with the plugin for JavaScript', babel('babel-plugin-parameter-decorator'), PLAIN, false],
    ['Babel with the metadata plugin', withMetadata, PLAIN, true],
    ['Babel with the metadata plugin and a default', withMetadata, WITH_DEFAULT, false],
    ['SWC', onSwc({ legacyDecorator: true }), PLAIN, true],
    ['SWC with metadata and a default', onSwc({ legacyDecorator: true, decoratorMetadata: true }), WITH_DEFAULT, true],
    ['SWC without legacyDecorator', onSwc({}), PLAIN, true],
    ['esbuild', onEsbuild, PLAIN, true],
    ['esbuild and a default', onEsbuild, WITH_DEFAULT, true],
  ].map(([title, compiler, property, moves], at) => ({ title, compiler, property, moves, at }));
  const skips = [];
  let wirings;

  beforeAll(async () => {
    const runs = [];
    for (const { compiler, property, moves } of cases) {
      const before = program(property);
      const result = await migrate({ ...before, ...compiler.files, 'tsconfig.json': JSON.stringify(TSCONFIG) });
      skips.push(result.skips);
      for (const files of [before, moves ? result.files : forced(before)]) {
        const scripts = Object.keys(before).map((path) => [
          path.replace('.ts', '.js'),
          compiler.compile(files[path], path),
        ]);
        runs.push({ container: 'program', scripts: Object.fromEntries(scripts) });
      }
    }
    wirings = boot(runs);
  });

  test.each(cases)('$title', ({ moves, at }) => {
    const [before, after] = wirings.slice(2 * at);
    expect(before).toEqual({ 'Report.dep': 'file' });
    expect(skips[at]).toEqual(moves ? [] : ['Base.dep=parameter-decorators']);
    if (moves) expect(after).toEqual(before);
    else expect(after).not.toEqual(before);
  });
});

describe('which compiler is in use', () => {
  const BABEL =
    "{ presets: ['@babel/preset-typescript'], plugins: [['@babel/plugin-proposal-decorators', { legacy: true }]] }";

  test.each([
    ['a config in JavaScript', { 'babel.config.js': `module.exports = ${BABEL};` }],
    [
      'a config in the manifest',
      { 'package.json': `{ "babel": ${BABEL.replace(/'|(?=\b\w+:)|(?<=\w)(?=:)/g, '"')} }` },
    ],
    ["webpack's loader", { 'webpack.config.js': `module.exports = { loader: 'babel-loader', options: ${BABEL} };` }],
    [
      'a config in another file',
      { '.babelrc.js': "module.exports = require('./tools/base');", 'tools/base.js': `module.exports = ${BABEL};` },
    ],
    ['a preset that is not read', { '.babelrc': '{ "presets": ["next/babel"] }' }],
    ['a framework', { 'package.json': '{ "dependencies": { "react-native": "0.74.0" } }' }],
    [
      'a plugin for tests only',
      {
        '.babelrc.js': `module.exports = { ...${BABEL}, env: { test: { plugins: ['transform-typescript-metadata'] } } };`,
      },
    ],
    ['standard decorators in SWC', { '.swcrc': '{ "jsc": { "transform": { "decoratorVersion": "2022-03" } } }' }],
  ])('%s', async (_, files) => {
    expect((await migrate({ ...program(PLAIN), ...files })).skips).toEqual(['Base.dep=parameter-decorators']);
  });

  test('Babel for JavaScript only is no obstacle', async () => {
    const { changed } = await migrate({ ...program(PLAIN), '.babelrc': '{ "presets": ["@babel/preset-env"] }' });
    expect(changed).toEqual(['Base.dep']);
  });
});
