import { beansOf, runPhase } from '../support/java-sources';

const SPRING = 'import org.springframework.beans.factory.annotation.*; import org.springframework.stereotype.*;';
const depots = {
  'north/Depot.java': `package north; ${SPRING} @Service("north") public class Depot { @Service("dock") public static class Dock {} }`,
  'south/Depot.java': `package south; ${SPRING} @Service("south") public class Depot {}`,
};
const user = (header: string, type: string, parent = '') => ({
  ...depots,
  'User.java': `${header} ${SPRING} @Service class User ${parent} { @Autowired ${type} it; }`,
});

test.each([
  ['an import by name before the own package', 'package north; import south.Depot;', 'Depot', '', 'south'],
  ['the own package before a wildcard', 'package north; import south.*;', 'Depot', '', 'north'],
  ['a wildcard', 'package app; import south.*;', 'Depot', '', 'south'],
  ['a full name', 'package north;', 'south.Depot', '', 'south'],
  ['a nested type through its outer one', 'package app; import north.Depot;', 'Depot.Dock', '', 'dock'],
  ['a static wildcard', 'package app; import static north.Depot.*;', 'Dock', '', 'dock'],
  ['an inherited member type', 'package app;', 'Dock', 'extends north.Depot', 'dock'],
])('a type is found by %s', async (_, header, type, parent, bean) => {
  expect(await beansOf(user(header, type, parent), 'User.it')).toEqual([[bean]]);
});

test.each([
  ['Names.SOUTH', ''],
  ['SOUTH', 'import static app.Names.SOUTH;'],
  ['SOUTH', 'import static app.Names.*;'],
  ['(Names.HEAD + \'u\') + "t\\150"', ''],
])('the constant %s is evaluated', async (expression, imports) => {
  const files = {
    ...depots,
    'app/Names.java':
      'package app; interface Head { String HEAD = "so"; } class Names implements Head { static final String SOUTH = HEAD + "uth"; }',
    'app/User.java': `package app; ${imports} ${SPRING} @Service class User { @Autowired @Qualifier(${expression}) Object it; }`,
  };
  expect(await beansOf(files, 'User.it')).toEqual([['south']]);
});

test("a class of the package hides Spring's annotation behind a wildcard", async () => {
  const files = {
    ...user('package app;', 'south.Depot'),
    'app/Autowired.java': 'package app; @interface Autowired {}',
  };
  expect(await runPhase(files)).toMatchObject({ moved: [], skips: [] });
});

test('classes and constants that refer to themselves end in a skip, not a hang', async () => {
  const code = `package app; ${SPRING} @Service class A extends B { static final String X = X + "a"; @jakarta.annotation.Resource(name = X) A a; } class B extends A {}`;
  expect((await runPhase({ 'A.java': code })).skips).toEqual(['A.a=unknown-name']);
});
