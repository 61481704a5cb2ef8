import { gitProject, tempProject } from '../support/cli';
import { pathOf, service, SHOP } from '../support/shop';
import { asUser, published, succeed } from './support';

test('the pre-commit hook stops a commit for what its own files hold', () => {
  const hooks = published();
  const config = `repos:
  - repo: ${hooks.root}
    rev: ${hooks.git('rev-parse', 'HEAD')}
    hooks:
      - id: beanshift
        args: [--phases, field-to-constructor]
        language_version: system
`;
  const project = gitProject({ ...SHOP, '.pre-commit-config.yaml': config });
  const env = { PRE_COMMIT_HOME: tempProject().root };
  succeed(project.root, ['pre-commit', 'install', '--install-hooks'], env);
  const commitAll = () => {
    project.git('add', '--all');
    return asUser(project.root, ['git', 'commit', '--message', 'Work'], env);
  };

  // Other files have findings too.
  project.write(service('orders.Labels'));
  expect(commitAll()).toMatchObject({ status: 0, stderr: expect.stringMatching(/beanshift check\.+Passed/) });

  project.write(service('orders.Parcels', 'Labels labels'));
  const { status, stderr } = commitAll();
  expect([status, stderr.match(/\w+\.\w+(?= can be)/g)]).toEqual([1, ['Parcels.labels']]);

  project.json('apply', '--allow-dirty', '--phases', 'field-to-constructor', '--include', pathOf('orders.Parcels'));
  expect(commitAll().status).toBe(0);
});
