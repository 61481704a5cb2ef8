import { inBothNamespaces, type Library } from '../definition/library';

export const ENTITY_MANAGERS = inBothNamespaces('persistence', 'EntityManager EntityManagerFactory');

export const jpa: Library = {
  name: 'JPA',
  instantiates: inBothNamespaces(
    'persistence',
    `Entity Embeddable MappedSuperclass Converter AttributeConverter
    PrePersist PostPersist PreUpdate PostUpdate PreRemove PostRemove PostLoad`,
  ),
  harmlessAnnotations: inBothNamespaces('persistence', '**'),
  leavesToSpring: inBothNamespaces('persistence', 'Persistence*'),
};
