import { type Library, mapTo, within } from '../definition/library';

export const JUNIT_4_BEFORE = 'org.junit.Before';
export const JUNIT_5_BEFORE = 'org.junit.jupiter.api.BeforeEach';
export const JUNIT_4_IMPORT = /^org\.junit(?:\.Test|\.Before|\.runner\..*)?$/;
export const JUNIT_5_IMPORT = /^org\.junit\.jupiter\.(?:api(?:\.Test|\.BeforeEach|\.extension\..*)?|params\..*)$/;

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
};
