/** From the top down. A folder imports only from itself and from the lines below its own, types included. */
const LAYERS = [
  ['bin/', 'transforms/[^/]+\\.ts$', 'src/(?:index|testing)\\.ts$'],
  ['src/jscodeshift/'],
  ['src/report/'],
  ['src/commands/'],
  ['src/apply/'],
  ['src/extensions/'],
  ['src/languages/'],
  ['transforms/[^/]+/'],
  ['src/spring/', 'src/typescript/'],
  ['src/libraries/'],
  ['src/jvm/'],
  ['src/record/'],
  ['src/plan/'],
  ['src/config/'],
  ['src/workspace/'],
  ['src/support/'],
];

const anyOf = (patterns) => `^(?:${patterns.join('|')})`;
const OURS = '^(?:bin|src|transforms)/';

const layerRules = LAYERS.flatMap((layer, index) =>
  layer.map((folder) => ({
    name: 'layers',
    comment: 'Move what is needed down, or have the upper folder pass it in.',
    from: { path: anyOf([folder]) },
    to: {
      path: anyOf(
        LAYERS.slice(0, index + 1)
          .flat()
          .filter((other) => other !== folder),
      ),
    },
  })),
);

module.exports = {
  forbidden: [
    ...layerRules,
    {
      name: 'folder-without-layer',
      comment: 'Add the new folder to LAYERS.',
      from: { path: OURS },
      to: { path: OURS, pathNot: anyOf(LAYERS.flat()) },
    },
    { name: 'circle-of-files', from: { path: OURS }, to: { circular: true } },
    { name: 'circle-of-folders', scope: 'folder', from: { path: OURS }, to: { circular: true } },
    {
      name: 'codemod-outside-the-list',
      comment: 'A language knows no codemod.',
      from: { path: '^src/languages/', pathNot: '^src/languages/codemods\\.ts$' },
      to: { path: '^transforms/' },
    },
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: {
    includeOnly: OURS,
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
