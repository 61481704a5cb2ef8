import type { Reason } from './reason';

/** Reasons that come from Spring and Java. A few also serve TypeScript containers that follow the same rules. */
export const JAVA_REASONS = {
  'test-class': {
    title: 'Test code',
    next: "Nothing to do: JUnit creates test classes, and their beans are the test's own.",
    nothingToDo: true,
  },
  'not-a-bean': {
    title: 'Not a Spring bean, as far as the source shows',
    next: 'If Spring does create it, give it a stereotype or a @Bean method; otherwise migrate it yourself.',
  },
  'foreign-instantiation': {
    title: 'Created by something other than Spring',
    next: 'Keep field injection, or move the work into a bean that this class delegates to.',
    nothingToDo: true,
  },
  'unknown-library': {
    title: 'A library that may create the class',
    next: 'Let the build fetch its jars, or state leavesToSpring for the library in a plug-in.',
  },
  'filled-later': {
    title: 'Filled again after the constructor has run',
    next: 'Keep it, or have that code ask Spring for a new bean.',
  },
  reflection: {
    title: 'May be created by reflection',
    next: 'If that code never creates the class, migrate it yourself.',
  },
  'other-language': {
    title: 'Used from Kotlin, Groovy or Scala',
    next: 'Migrate the class and that code together, yourself.',
  },
  'created-early': {
    title: 'Created before Spring is ready to inject it',
    next: "Make the post-processor's @Bean method static, or keep the factory bean's fields. The library's jar settles a doubt.",
  },
  optional: {
    title: 'Optional dependency',
    next: 'Pass --optional to move it to a constructor. @Resource cannot be optional.',
  },
  'injection-order': {
    title: 'Depends on the order in which members are filled',
    next: 'Let one member fill each field, and do the rest in a @PostConstruct method.',
  },
  'creation-order': {
    title: 'Depends on the order in which beans are created',
    next: 'State the order with a dependency or @DependsOn, break the cycle, or let the @Bean method declare its class.',
  },
  lombok: {
    title: 'Lombok generates code that depends on it',
    next: 'Write that constructor, builder or setter out, then run again.',
  },
  'xml-bean': {
    title: 'Wired in Spring XML',
    next: 'Move that part of the definition to annotations, or use <constructor-arg> yourself.',
  },
  'library-bean': {
    title: 'Depends on beans outside the source',
    next: 'Pass --beans with the output of /actuator/beans, or --assume-unique if each such type has one bean.',
  },
  'no-equivalent': {
    title: 'The new form could get something else',
    next: 'Keep it, or make the choice plain with one name, a qualifier or @Primary.',
  },
  ambiguous: {
    title: 'Several beans fit and nothing chooses',
    next: 'Add a qualifier or @Primary; as it stands Spring would not start.',
  },
  'no-bean': {
    title: 'No fitting bean',
    next: 'Correct the name or the type; as it stands Spring would not start.',
  },
  jndi: {
    title: 'A JNDI resource',
    next: 'Keep @Resource, or declare a bean that looks it up.',
    nothingToDo: true,
  },
  placeholder: {
    title: 'A placeholder in the name',
    next: 'Keep it: only @Resource resolves placeholders.',
    nothingToDo: true,
  },
  'unknown-name': {
    title: 'The name is not in the source',
    next: 'Use a literal or a constant of the project.',
  },
  'unknown-annotation': {
    title: 'An annotation whose effect is not known',
    next: 'Migrate it yourself, taking the annotation along if it is a qualifier.',
  },
  'inert-annotation': {
    title: 'This Spring ignores the annotation',
    next: 'Switch between javax and jakarta, or pass the right --spring-version.',
  },
  'resource-unavailable': {
    title: '@Resource may not be on the class path',
    next: 'Declare the jakarta or javax annotation API in the build, and pass --spring-version if it is not known.',
  },
  'name-generator': {
    title: 'Named by a custom generator',
    next: 'Keep it, or write the generated name yourself.',
    nothingToDo: true,
  },
} as const satisfies Record<string, Reason>;
