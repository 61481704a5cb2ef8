import { type Library, mapTo, methodsOf, within } from '../definition/library';

export const MOCKITO = 'org.mockito.Mockito';
export const INJECT_MOCKS = 'org.mockito.InjectMocks';
export const SPY = 'org.mockito.Spy';
const ANY_OF_MOCKITO = 'org.mockito.**';

export const OPENS_MOCKS = methodsOf(ANY_OF_MOCKITO, 'initMocks openMocks');
export const MAKES_MOCK = methodsOf(ANY_OF_MOCKITO, 'mock spy');
/** They start a statement that only says how a mock behaves. */
export const STUBS = methodsOf(ANY_OF_MOCKITO, 'when given lenient do* will*');
/** The setting under which a mock is made by its class's constructor. */
export const CALLS_CONSTRUCTOR = 'useConstructor';
/** Runners and extensions that prepare a test's mocks. */
export const PREPARES_MOCKS = /MockitoJUnitRunner|PowerMockRunner|MockitoExtension|MockitoSettings/;

export const mockito: Library = {
  name: 'Mockito',
  types: mapTo([INJECT_MOCKS, ...within('org.mockito', 'Mockito MockitoAnnotations')], []),
  takesClassOnly: [
    ...methodsOf(ANY_OF_MOCKITO, 'mock mockStatic any eq isA forClass'),
    'org.powermock.**.PrepareForTest',
    ...methodsOf('org.powermock.**', 'mock mockStatic get*Field*'),
  ],
  mockAnnotations: ['**.Mock', 'org.mockito.Mock', SPY],
  bindsNoData: [ANY_OF_MOCKITO],
  fillsNothing: [`${ANY_OF_MOCKITO}#*`, 'org.powermock.**#*'],
};
