import { gitProject } from '../support/cli';
import { INVERSIFY, names, service, SHOP } from '../support/shop';

const project = gitProject({
  ...SHOP,
  ...service('billing.Unsure', 'Payment payment'),
  ...service('orders.Statics', 'static Stock stock'),
  ...service('orders.Crowded', ...Array.from({ length: 11 }, (_, index) => `Stock stock${index}`)),
  'web/menu.js': 'console.log(1);\n',
});

test('it reports counts, cycles, faults and the next codemod', () => {
  const { status, stdout } = project.run('scan');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Injection points by style\n +field +\d+\n +setter +0\n +constructor +0/);
  expect(stdout).toMatch(/By annotation\n +@Autowired +\d+/);
  expect(stdout).toMatch(/Cycles \(1\)\n +(orders -> refunds -> orders|refunds -> orders -> refunds)/);
  expect(stdout).toMatch(/Ambiguous points \(1\)\n.*Unsure.payment/);
  expect(stdout).toMatch(/Injections that cannot work \(1\)\n.*Statics.stock/);
  expect(stdout).toMatch(/Classes with more than 10 dependencies \(1\)\n.*Crowded +11/);
  expect(stdout).toMatch(/Next: beanshift plan --phases [\w-]+\n$/);
});

test('a language is listed only if it has beans or points', () => {
  const languagesOf = (some) => some.json('scan').languages.map(({ language }) => language);
  expect(languagesOf(project)).toEqual(['java']);
  expect(languagesOf(gitProject({ ...SHOP, ...INVERSIFY }))).toEqual(['java', 'typescript']);
  expect(gitProject({ 'menu.js': '' }).run('scan').stdout).toBe('No beans or injection points found.\n');
});

test('globs choose among the findings', () => {
  const [{ ambiguous, broken, beans }] = project.json('scan', '--exclude', '**/billing').languages;
  expect([names(ambiguous), names(broken), beans]).toEqual([[], ['Statics.stock'], 9]);
});
