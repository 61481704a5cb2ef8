import { phaseOf } from '../../src/languages/codemods';
import { selfCheck } from '../../src/plan/self-check';
import { loadFiles } from '../support/java-projects';
import { source } from '../support/java-sources';

const files = {
  'Van.java': source('interface Courier {} @Service class Van implements Courier {}'),
  'Bike.java': source('@Service class Bike implements Courier {}'),
  'User.java': source('@Service class User { @Autowired Courier van; @Autowired Desk desk; }'),
  'Desk.java': source('@Service class Desk { @Autowired User user; }'),
  'Clock.java': source('@Service class Clock {}'),
};

function change(file: keyof typeof files, ...replacements: [string, string][]) {
  const edits = replacements.map(([old, text]) => {
    const start = files[file].indexOf(old);
    return { file, start, end: start + old.length, text };
  });
  return { members: [{ file, line: 2, class: file, member: '' }], edits };
}

const harmless = change('Clock.java', ['@Service', '@Service("clock")']);

test.each([
  [
    'gives a point another bean',
    change('User.java', ['Courier van', '@Qualifier("bike") Courier van']),
    'bike in place of van',
  ],
  ['redirects a point in another file', change('Bike.java', ['@Service', '@Service @Primary']), 'User.van'],
  [
    'makes a constructor cycle',
    change('Desk.java', ['@Autowired User user;', 'User user; Desk(User u) { user = u; }']),
    'desk -> user -> desk',
  ],
  ['does not parse', change('Bike.java', ['class Bike', 'class Bike Bike']), 'does not parse'],
  ['has overlapping edits', change('Bike.java', ['@Service class', ''], ['class Bike', '']), 'overlap'],
])('a change that %s is withdrawn, and the others stay', async (_, faulty, cause) => {
  const { workspace, project } = await loadFiles(files);
  const checked = selfCheck(project, [harmless, faulty], phaseOf('field-to-constructor'), workspace);
  expect(checked.accepted).toEqual([harmless]);
  expect([...checked.texts.keys()]).toEqual(['Clock.java']);
  expect(checked.withdrawn).toMatchObject([{ code: 'self-check', message: expect.stringContaining(cause) }]);
});
