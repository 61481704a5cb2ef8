import { inBothNamespaces, type Library } from '../definition/library';

export const cdi: Library = {
  name: 'a CDI or EJB container',
  instantiates: [
    ...inBothNamespaces('enterprise.context', 'ApplicationScoped RequestScoped SessionScoped Dependent'),
    ...inBothNamespaces('faces.*', 'ApplicationScoped RequestScoped SessionScoped ViewScoped'),
    ...inBothNamespaces('ejb', 'Stateless Stateful Singleton MessageDriven'),
  ],
};
