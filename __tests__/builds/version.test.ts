import { atLeast, parseSpringVersion, springVersionOfBoot } from '../../src/jvm/modules/version';
import { UserError } from '../../src/support/user-error';

test.each([
  ['6', [6]],
  [' 5.3 ', [5, 3]],
  ['4.3.30.RELEASE', [4, 3, 30]],
  ['7.0.0-M1', [7, 0, 0]],
  ['6.1.x', [6, 1]],
])('parses %s', (text, version) => expect(parseSpringVersion(text)).toEqual(version));

test.each(['', 'latest', '6,1', '[5,6)', '0', '${spring.version}'])('refuses "%s"', (text) => {
  expect(() => parseSpringVersion(text)).toThrow(UserError);
});

test.each([
  [[6, 2], [6, 1], true],
  [[6, 1], [6, 1], true],
  [[5, 3, 39], [6], false],
  [[7], [6, 2, 4], true],
  [[6], [6, 0], true],
  [[6], [6, 1], undefined],
  [[6, 2], [6, 2, 4], undefined],
  [undefined, [4], undefined],
])('is %j at least %j? %s', (version, wanted, answer) => expect(atLeast(version, ...wanted)).toBe(answer));

test.each([
  [
    [1, 5, 22],
    [4, 3],
  ],
  [
    [2, 3],
    [5, 2],
  ],
  [
    [2, 7, 18],
    [5, 3],
  ],
  [
    [3, 1],
    [6, 0],
  ],
  [
    [3, 4],
    [6, 2],
  ],
  [
    [4, 1],
    [7, 0],
  ],
  [
    [4, 2],
    [7, 1],
  ],
  [[4, 9], [7]],
  [[3], [6]],
  [[9, 0], []],
])('Boot %j runs on Spring %j', (boot, spring) => expect(springVersionOfBoot(boot)).toEqual(spring));
