import { type Library, methodsOf, within } from '../definition/library';
import { BOOT } from '../spring/boot';
import { SPRING } from '../spring/framework';

export const REFLECTION_TEST_UTILS = `${SPRING}.test.util.ReflectionTestUtils`;
export const SPRING_TEST_ARTIFACTS = [`${SPRING}:spring-test`, `${BOOT}:spring-boot-starter-test`];
/** Annotations under which Spring may prepare a test's mocks too. */
export const RUNS_WITH_SPRING =
  /^@\w*(?:SpringBootTest|WebMvcTest|Data\w+Test)\b|SpringRunner|SpringExtension|SpringJUnit/;

const BOOT_MOCKS = `${BOOT}.test.mock.mockito`;
const OVERRIDES = `${SPRING}.test.context.bean.override.mockito`;
const MOCK_BEANS = [`${BOOT_MOCKS}.MockBean`, `${OVERRIDES}.MockitoBean`];
const STAND_INS = [...MOCK_BEANS, `${BOOT_MOCKS}.SpyBean`, `${OVERRIDES}.MockitoSpyBean`];

export const springTest: Library = {
  name: "Spring's test support",
  stereotypes: { [`${BOOT}.test.context.TestConfiguration`]: '' },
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
  replacesBean: MOCK_BEANS,
};
