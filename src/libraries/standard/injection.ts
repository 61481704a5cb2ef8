import { inBothNamespaces, type Library, mapTo } from '../definition/library';

export const INJECT = inBothNamespaces('inject', 'Inject');
export const NAMED = inBothNamespaces('inject', 'Named');
export const STANDARD_QUALIFIER = inBothNamespaces('inject', 'Qualifier');
export const STANDARD_PROVIDER = inBothNamespaces('inject', 'Provider');
export const RESOURCE = inBothNamespaces('annotation', 'Resource');
export const RESOURCES = inBothNamespaces('annotation', 'Resources');
export const PRIORITY = inBothNamespaces('annotation', 'Priority');
export const POST_CONSTRUCT = inBothNamespaces('annotation', 'PostConstruct');

const PASSIVE = ['annotation', 'inject', 'validation', 'transaction'].flatMap((name) => inBothNamespaces(name, '**'));

export const injection: Library = {
  name: 'the standard injection annotations',
  types: mapTo(
    [...INJECT, ...STANDARD_QUALIFIER, ...STANDARD_PROVIDER, ...RESOURCES, ...PRIORITY, ...POST_CONSTRUCT],
    [],
  ),
  stereotypes: mapTo([...NAMED, ...inBothNamespaces('annotation', 'ManagedBean')], 'value'),
  takesClassOnly: RESOURCE,
  takesBeanNames: [...NAMED, ...RESOURCE],
  harmlessAnnotations: [
    ...inBothNamespaces('annotation', '**'),
    ...inBothNamespaces('validation', '**'),
    ...inBothNamespaces('xml', '**'),
  ],
  leavesToSpring: PASSIVE,
  bindsNoData: PASSIVE,
};
