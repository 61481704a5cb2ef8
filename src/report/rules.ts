import type { PhaseName } from '../plan/options';

/** Each codemod as a rule of `check`: what it asks of the code, to follow a member's name. */
export const RULES: Readonly<Record<PhaseName, { readonly title: string; readonly demand: string }>> = {
  'explicit-bean-names': { title: 'Give beans explicit names', demand: 'can state its bean name' },
  'field-to-constructor': { title: 'Inject through the constructor', demand: 'can be a constructor parameter' },
  'qualifier-to-resource': { title: 'Look up qualified beans by name', demand: 'can look its bean up by name' },
  'autowired-to-resource': { title: 'Use @Resource for unqualified points', demand: 'can use @Resource' },
  'resource-to-qualifier': { title: 'Inject by type and qualifier', demand: 'can be injected by type' },
  'mocks-to-constructor': { title: 'Build the class under test', demand: 'can be built with its constructor' },
};
