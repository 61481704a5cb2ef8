import fc from 'fast-check';
import {
  bom,
  BY_DEFAULT,
  coordinates,
  dependency,
  excluding,
  manages,
  OPTIONAL,
  parent,
  pom,
  profiles,
  properties,
  scope,
  tag,
  uses,
} from '../../builds/pom-text';

export const GROUP = 'made.up';
export const VERSIONS = ['1', '2', '3'];
const LIBRARIES = 24;
const PROJECTS = 80;

/** A repository of libraries that use every rule of Maven's, and projects that depend on them. */
export function randomLibraries(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(999_999)), { seed, numRuns: 50_000 });
  const below = (limit) => numbers.pop() % limit;
  const oneOf = (items) => items[below(items.length)];
  const rarely = (odds, make) => (below(odds) === 0 ? make() : '');
  /** Libraries use only those with a higher number, so there is no circle. */
  const idsAfter = (index, most) => {
    const count = index === LIBRARIES - 1 ? 0 : below(most + 1);
    return [...new Set(Array.from({ length: count }, () => `${GROUP}:lib${index + 1 + below(LIBRARIES - index - 1)}`))];
  };
  const details = (index) => [
    rarely(3, () => scope(oneOf(['compile', 'runtime', 'runtime', 'provided', 'test']))),
    rarely(10, () => OPTIONAL),
    rarely(5, () => excluding(idsAfter(index, 1)[0] ?? `${GROUP}:*`)),
    rarely(12, () => oneOf([tag('classifier', 'tests'), tag('type', 'test-jar'), tag('type', 'pom')])),
  ];
  const version = () => oneOf([...VERSIONS, ...VERSIONS, ...VERSIONS, '${shared}', '[2,)', '[1,2]']);
  const entries = (index, most) =>
    idsAfter(index, most).map((id) => dependency(`${id}:${version()}`, ...details(index)));
  const shared = () => properties({ shared: oneOf(VERSIONS) });
  const content = (index, most) =>
    shared() +
    rarely(2, () =>
      manages(
        ...entries(index, 4),
        ...(index < 0 ? VERSIONS.filter(() => below(3) === 0).map((one) => bom(`${GROUP}:bom${one}:${one}`)) : []),
      ),
    ) +
    uses(...entries(index, most)) +
    rarely(5, () =>
      profiles(oneOf([BY_DEFAULT, tag('activation', tag('jdk', oneOf(['[9,)', '1.8'])))]) + uses(...entries(index, 2))),
    );

  const libraries = {};
  const add = (artifact, one, ...parts) => {
    libraries[`${artifact}:${one}`] = tag('project', coordinates(`${GROUP}:${artifact}:${one}`), ...parts);
  };
  for (const one of VERSIONS) {
    add(`bom${one}`, one, tag('packaging', 'pom'), shared(), manages(...entries(-1, 8)));
    add('base', one, tag('packaging', 'pom'), content(LIBRARIES - 6, 2));
    for (let index = 0; index < LIBRARIES; index++) {
      const inherits = index < LIBRARIES - 6 ? rarely(4, () => parent(`${GROUP}:base:${oneOf(VERSIONS)}`)) : '';
      add(`lib${index}`, one, inherits, content(index, 4));
    }
    add('old', one, tag('distributionManagement', tag('relocation', tag('artifactId', 'lib9'))));
  }
  const projects = Array.from({ length: PROJECTS }, (_, index) => {
    const inherits = rarely(3, () => parent(`${GROUP}:base:${oneOf(VERSIONS)}`, '<relativePath/>'));
    const more =
      rarely(4, () => dependency(`${GROUP}:old:${oneOf(VERSIONS)}`)) +
      (index > 0 ? rarely(3, () => dependency(`shop:p${below(index)}:1`, ...details(-1).slice(0, 3))) : '');
    return pom(`p${index}`, inherits, content(-1, 6).replace(/(?<!Management>)<dependencies>/, `$&${more}`));
  });
  return { libraries, projects };
}
