import { type Library, mapTo, methodsOf, within } from '../definition/library';
import { BOOT } from '../spring/boot';
import { SPRING } from '../spring/framework';

export const REFLECTION_TEST_UTILS = `${SPRING}.test.util.ReflectionTestUtils`;
export const SPRING_TEST_ARTIFACTS = [`${SPRING}:spring-test`, `${BOOT}:spring-boot-starter-test`];
export const BOOT_TEST = `${BOOT}.test.context.SpringBootTest`;
export const IMPORT_RESOURCE = `${SPRING}.context.annotation.ImportResource`;
/** No scan picks up a class with one of these. */
export const TEST_COMPONENTS = within(`${BOOT}.test.context`, 'TestConfiguration TestComponent');
/** No slice picks up a class for one of these. */
export const PLAIN_STEREOTYPES = within(
  SPRING,
  'stereotype.Component stereotype.Service stereotype.Repository context.annotation.Configuration',
);
/** The classes with which a test's own code starts a container. */
export const CONTEXT_CLASSES = /(?:ApplicationContext|ContextRunner|SpringApplicationBuilder)$/;

const BOOT_MOCKS = `${BOOT}.test.mock.mockito`;
const OVERRIDES = `${SPRING}.test.context.bean.override.mockito`;
const STAND_INS = [...within(BOOT_MOCKS, 'MockBean SpyBean'), ...within(OVERRIDES, 'MockitoBean MockitoSpyBean')];

export const springTest: Library = {
  name: "Spring's test support",
  types: { [IMPORT_RESOURCE]: [] },
  stereotypes: mapTo(TEST_COMPONENTS, ''),
  takesClassOnly: [
    ...STAND_INS,
    ...within(BOOT_MOCKS, 'MockBeans SpyBeans'),
    ...within(`${SPRING}.**`, 'ContextConfiguration SpringJUnit*Config *Test'),
    ...methodsOf(`${BOOT}.test.**`, 'withConfiguration withUserConfiguration hasSingleBean doesNotHaveBean getBean*'),
    ...methodsOf(REFLECTION_TEST_UTILS, 'getField setField invokeMethod'),
  ],
  callsByName: methodsOf(REFLECTION_TEST_UTILS, 'invokeSetterMethod'),
  fillsObjects: methodsOf(`${BOOT}.test.**`, 'withBean'),
  takesBeanNames: STAND_INS,
  mockAnnotations: STAND_INS,
  replacesBean: [...STAND_INS, `${SPRING}.test.context.bean.override.convention.TestBean`],
  startsContainer: [
    BOOT_TEST,
    ...within(
      `${SPRING}.test.context`,
      'ContextConfiguration junit.jupiter.SpringJUnitConfig junit.jupiter.web.SpringJUnitWebConfig',
    ),
  ],
  startsSlice: [
    `${BOOT}.**.autoconfigure.**Test`,
    ...within(`${BOOT}.**`, 'WebMvcTest WebFluxTest DataJpaTest JdbcTest JsonTest RestClientTest'),
    'org.mybatis.**.MybatisTest',
  ],
  registersTestBeans: methodsOf(`${BOOT}.test.**`, 'withBean'),
};
