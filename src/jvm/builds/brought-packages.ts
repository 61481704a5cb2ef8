import { isExcluded, type Dependency } from '../modules/declared';
import { STARTER } from './resource-namespaces';

const SPRING = 'org.springframework';

const BRINGS_CONTEXT = new RegExp(
  `${STARTER.source}|^org\\.springframework(?::spring-(?:context(?:-support)?|webmvc|websocket)|\\.boot:spring-boot(?:-autoconfigure|-actuator)?|\\.security:spring-security-(?:core|config|web)|\\.data:spring-data-(?:jpa|jdbc|mongodb|redis))$`,
);
const BRINGS_BEANS = /^org\.springframework:spring-(?:aop|beans|jdbc|jms|messaging|orm|tx|web|webflux)$/;
const TO_CONTEXT = [`${SPRING}:spring-context`, `${SPRING}.boot:spring-boot`, `${SPRING}.boot:spring-boot-starter`];

interface Provider {
  readonly classes: RegExp;
  readonly libraries: RegExp;
  /** The libraries through which the classes may come. None of them may be excluded. */
  readonly through: readonly string[];
}

/** Which declared libraries are known to bring the classes that rewrites import, for when there are no jars to ask. */
const PROVIDERS: readonly Provider[] = [
  {
    classes: /^org\.springframework\.(?:beans|core|context|stereotype)\./,
    libraries: BRINGS_CONTEXT,
    through: [...TO_CONTEXT, `${SPRING}:spring-beans`, `${SPRING}:spring-core`],
  },
  {
    classes: /^org\.springframework\.(?:beans|core)\./,
    libraries: BRINGS_BEANS,
    through: [`${SPRING}:spring-beans`, `${SPRING}:spring-core`],
  },
  { classes: /^lombok\./, libraries: /^org\.projectlombok:lombok$/, through: [] },
  { classes: /^javax\.inject\./, libraries: /^javax\.inject:javax\.inject$/, through: [] },
  {
    classes: /^org\.mockito\.\w+$/,
    libraries: /^org\.mockito:mockito-(?:core|inline|junit-jupiter)$|:spring-boot-starter-test$/,
    through: ['org.mockito:mockito-core'],
  },
];

export function isBroughtBy(libraries: readonly Dependency[], className: string): boolean {
  return PROVIDERS.some(
    (provider) =>
      provider.classes.test(className) &&
      libraries.some(
        ({ id, exclusions }) =>
          provider.libraries.test(id) && !provider.through.some((step) => isExcluded(step, exclusions)),
      ),
  );
}
