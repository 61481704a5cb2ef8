import { tempProject } from '../support/cli';
import { app, runPhase, source } from '../support/java-sources';
import { samples } from '../support/samples';

const many = (count: number, code: (index: number) => string) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`src/main/java/app/L${index}.java`, source(code(index))]),
  );
const ring = (count: number) =>
  many(count, (index) => `@Service class L${index} { @Autowired L${(index + 1) % count} next; }`);

test('one @Lazy breaks a cycle through thousands of beans', async () => {
  const size = samples(2500);
  const { moved, text } = await runPhase({ ...app(''), ...ring(size) }, 'field-to-constructor', { cycles: 'lazy' });
  expect(moved).toHaveLength(size);
  expect(text.match(/@Lazy/g)).toHaveLength(1);
});

test('a dependency is passed down through thousands of levels', async () => {
  const depth = samples(5000);
  const levels = many(
    depth,
    (index) => `@Service class L${index} ${index ? `extends L${index - 1} {}` : '{ @Autowired Clock clock; }'}`,
  );
  const { skips, text } = await runPhase({ ...app('@Service class Clock {}'), ...levels });
  expect(skips).toEqual([]);
  expect(text.match(/super\(clock\)/g)).toHaveLength(depth - 1);
});

test('among many beans of one type, the name still decides and a tag still counts', async () => {
  const couriers = many(
    100,
    (index) => `@Service ${index === 50 ? '@Qualifier("l70") @Primary' : ''} class L${index} implements Courier {}`,
  );
  const code = 'interface Courier {} @Service class User { @Resource Courier l60; @Resource Courier l70; }';
  const { skips, text } = await runPhase({ ...app(code), ...couriers });
  expect(skips).toEqual(['User.l70=no-equivalent']);
  expect(text).toContain('@Qualifier("l60")');
});

test('the output is the same with any number of workers', () => {
  const broken = { 'src/main/java/app/Half.java': source('@Service class Half { int x y; }') };
  const chain = many(700, (index) => `@Service class L${index} { @Autowired L${index >> 1} next; }`);
  const project = tempProject({ ...app(''), ...chain, ...broken });
  const [alone, ...together] = ['1', '2', '4'].map((workers) => project.run('plan', '--workers', workers));
  expect(alone!.stdout).toContain('L699(L349 next)');
  expect(alone!.stderr).toContain('Half.java');
  for (const run of together) expect(run).toEqual(alone);
});
