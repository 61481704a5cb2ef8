import { settingValues } from '../../../src/spring/external/settings';
import { workspaceOf } from '../../../src/workspace/workspace';

const valuesIn = (files, key) => settingValues(workspaceOf(files))(key);

test('gives the value of every profile and spelling, outside tests', () => {
  const files = {
    'src/main/resources/application.yml':
      'name: @project.name@\napp:\n  basePackage: a # note\n---\napp.base_package: "b"\n',
    'src/main/resources/application-dev.properties': '#app.base-package=no\napp.base-package : c.\\\n   d\r\n',
    'src/main/resources/bootstrap.yaml': 'defaults: &base\n  base-package: e\napp:\n  <<: *base',
    'src/main/resources/other.properties': 'app.base-package=no',
    'src/test/resources/application.properties': 'app.base-package=no',
  };
  expect(valuesIn(files, 'app.base-package').sort()).toEqual(['a', 'b', 'c.d', 'e']);
  expect(valuesIn(files, 'base-package')).toEqual([]);
});

test('keeps values as they are written, and joins lists', () => {
  const files = { 'application.yml': 'version: 1.10\npackages: [a, b]\nhome: ${HOME:none}' };
  expect(['version', 'packages', 'packages[1]', 'home'].map((key) => valuesIn(files, key))).toEqual([
    ['1.10'],
    ['a,b'],
    ['b'],
    ['${HOME:none}'],
  ]);
});

test('a damaged file gives an unknown value, and an alias that holds itself ends', () => {
  expect(valuesIn({ 'application.yml': 'key: a\n\tb: [' }, 'key')).toEqual(['?']);
  expect(valuesIn({ 'application.yml': 'key: a\nloop: &x\n  again: *x' }, 'key')).toEqual(['a']);
});
