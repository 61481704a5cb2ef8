import { pomFor } from './java-projects';

const IMPORTS = `import org.springframework.beans.factory.annotation.*;
import org.springframework.stereotype.*;
`;

/** A class of the package `app.<folder>`, in the module of that name unless another is given. */
export function inModule(folder: string, code: string, { module = folder, set = 'main', imports = '' } = {}) {
  const name = /class (\w+)/.exec(code)![1];
  return {
    [`${module}/src/${set}/java/app/${folder}/${name}.java`]: `package app.${folder};\n\n${IMPORTS}${imports}\n${code}\n`,
  };
}

export const bean = (name: string, ...fields: string[]) =>
  `@Service\npublic class ${name} {\n${fields.map((field) => `    @Autowired\n    private ${field};\n`).join('')}}`;

/** The poms of a Maven build whose modules each depend on those before. */
export function reactor(...modules: string[]) {
  const parent = '<parent><groupId>app</groupId><artifactId>app</artifactId><version>1</version></parent>';
  const dependency = (name: string) =>
    `<dependency><groupId>app</groupId><artifactId>${name}</artifactId><version>1</version></dependency>`;
  const listed = `<packaging>pom</packaging><modules>${modules.map((name) => `<module>${name}</module>`).join('')}</modules>`;
  return Object.fromEntries([
    ['pom.xml', pomFor('6.2').replace('<properties>', `${listed}$&`)],
    ...modules.map((name, index) => [
      `${name}/pom.xml`,
      `<project><modelVersion>4.0.0</modelVersion>${parent}<artifactId>${name}</artifactId>
        <dependencies>${modules.slice(0, index).map(dependency).join('')}</dependencies></project>`,
    ]),
  ]);
}

const STOCK_TEST = `@ExtendWith(MockitoExtension.class)
class StockTest {
    @Mock
    app.stock.Shelf shelf;
    @InjectMocks
    app.stock.Stock stock;

    @Test
    void isBuilt() {
        org.junit.jupiter.api.Assertions.assertNotNull(stock);
    }
}`;
const TEST_IMPORTS = `import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.*;
import org.mockito.junit.jupiter.MockitoExtension;
`;

/**
 * A build that cannot be split by name alone: a base class has its subclass in another module, two cycles run between
 * packages, and a test builds a class of a package that comes later.
 */
export const TANGLED = {
  ...reactor('stock', 'web'),
  ...inModule('stock', bean('Shelf')),
  ...inModule('stock', bean('Stock', 'Shelf shelf')),
  ...inModule(
    'stock',
    'public abstract class Page {\n    @Autowired\n    protected Shelf shelf;\n    @Autowired\n    protected Stock stock;\n}',
  ),
  ...inModule('web', '@Service\npublic class Home extends app.stock.Page {\n}'),
  ...inModule('web', bean('Cart', 'app.stock.Stock stock')),
  ...inModule('carts', bean('Basket', 'app.tills.Till till'), { module: 'web' }),
  ...inModule('tills', bean('Till', 'app.carts.Basket basket'), { module: 'web' }),
  ...inModule('mail', bean('Sender', 'app.news.Author author'), { module: 'web' }),
  ...inModule('news', bean('Author', 'app.mail.Sender sender'), { module: 'web' }),
  ...inModule('checks', STOCK_TEST, { module: 'stock', set: 'test', imports: TEST_IMPORTS }),
};

export const TANGLED_FLAGS = [
  '--cycles',
  'lazy',
  '--phases',
  'explicit-bean-names,field-to-constructor,mocks-to-constructor',
];
