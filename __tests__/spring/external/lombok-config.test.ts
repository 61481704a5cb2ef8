import { lombokConfigs } from '../../../src/spring/external/lombok-config';
import { workspaceOf } from '../../../src/workspace/workspace';

const configOf = lombokConfigs(
  workspaceOf({
    'lombok.config':
      '# lombok.copyableAnnotations += a.Commented\r\nlombok.copyableAnnotations += a.Q\r\nLOMBOK.copyableannotations+=a.V\r\nlombok.Accessors.chain = true',
    'less/lombok.config':
      'lombok.copyableAnnotations -= a.Q\nlombok.accessors.chain=false\nlombok.copyableAnnotations = a.Rejected',
    'cleared/lombok.config':
      'clear lombok.copyableAnnotations\nclear lombok.accessors.chain\nlombok.copyableAnnotations += a.L',
    'alone/lombok.config': 'import ../shared/base.config\nimport missing.config\nlombok.accessors.prefix += f',
    'shared/base.config': 'import ../alone/lombok.config\nconfig.stopBubbling = TRUE\nlombok.accessors.prefix += m_',
  }),
);

test.each([
  ['src/deep/A.java', ['a.Q', 'a.V'], { 'lombok.accessors.chain': 'true' }],
  ['less/src/A.java', ['a.V'], { 'lombok.accessors.chain': 'false' }],
  ['cleared/A.java', ['a.L'], {}],
  ['alone/A.java', [], { 'config.stopbubbling': 'TRUE', 'lombok.accessors.prefix': 'm_,f' }],
])('%s', (path, copyable, settings) => {
  expect([...configOf(path).copyableAnnotations]).toEqual(copyable);
  expect(Object.fromEntries(configOf(path).settings)).toEqual(settings);
});

test('is empty without a file', () => {
  expect(lombokConfigs(workspaceOf({}))('A.java')).toEqual({ copyableAnnotations: new Set(), settings: new Map() });
});
