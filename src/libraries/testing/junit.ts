import { type Library, mapTo, within } from '../definition/library';

export const JUNIT_4_BEFORE = 'org.junit.Before';
export const JUNIT_5_BEFORE = 'org.junit.jupiter.api.BeforeEach';
export const JUNIT_4_IMPORT = /^org\.junit(?:\.Test|\.Before|\.runner\..*)?$/;
export const JUNIT_5_IMPORT = /^org\.junit\.jupiter\.(?:api(?:\.Test|\.BeforeEach|\.extension\..*)?|params\..*)$/;

/** The annotations of methods that are not called before the set-up method. */
export const RUNS_AFTER_SET_UP = /^(?:java\.lang\.|org\.junit\.(?!.*\.(?:Before\w*|Rule|ClassRule)$|Before|Rule))/;
/** The annotations of a test class that have no part in preparing its mocks, and those that name what does. */
export const PLAIN_TEST_ANNOTATION =
  /^(?:java\.lang|lombok|org\.junit(?!.*\.(?:RunWith|ExtendWith|Extensions|TestInstance)$))\./;
export const NAMES_EXTENSION = /^(?:RunWith|ExtendWith)$/;
/** The settings under which JUnit keeps one instance for all tests of a class, or loads extensions by itself. */
export const REUSES_TESTS =
  /testinstance\.lifecycle\.default[^]{0,80}?per_class|extensions\.autodetection\.enabled[^]{0,40}?true/i;

export const junit: Library = {
  name: 'JUnit and its assertion libraries',
  types: mapTo(
    [
      JUNIT_4_BEFORE,
      JUNIT_5_BEFORE,
      ...within('org.junit', 'Test Rule'),
      ...within('org.junit.jupiter.api', 'Test Nested TestInstance'),
    ],
    [],
  ),
  takesClassOnly: [
    'org.junit.**#assert*',
    'org.assertj.**#is*',
    'org.assertj.**#has*',
    'org.hamcrest.**#instanceOf',
    'org.hamcrest.**#isA',
  ],
  takesNameOnly: ['org.assertj.**#*', 'org.hamcrest.**#*'],
  bindsNoData: [...within('org.junit', '*'), 'org.junit.jupiter.api.*', 'org.hamcrest.*'],
  fillsNothing: ['org.junit.**#*', 'org.testng.**#*', 'org.assertj.**#*', 'org.hamcrest.**#*'],
};
