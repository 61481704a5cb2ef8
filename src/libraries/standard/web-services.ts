import { inBothNamespaces, type Library, methodsOf } from '../definition/library';

export const webServices: Library = {
  name: 'the web service container',
  // Jersey, RESTEasy and CXF ask Spring for a resource that is a component.
  leavesToSpring: [...inBothNamespaces('ws.rs', '**'), 'org.glassfish.jersey.server.Resource*'],
  takesComponents: methodsOf('org.glassfish.jersey.server.Resource*', 'register registerClasses'),
  injectsResources: [...inBothNamespaces('jws', 'Web*Service'), ...inBothNamespaces('xml.ws', '**')],
};
