const IMPORTS = {
  Autowired: 'org.springframework.beans.factory.annotation',
  Primary: 'org.springframework.context.annotation',
  Service: 'org.springframework.stereotype',
};

export const pathOf = (name: string) => `src/main/java/shop/${name.replaceAll('.', '/')}.java`;

/** The file of a type such as `billing.Invoices`, with the Spring imports that its text needs. */
export function javaFile(name: string, text: string) {
  const imports = Object.entries(IMPORTS)
    .filter(([annotation]) => text.includes(`@${annotation}`))
    .map(([annotation, home]) => `import ${home}.${annotation};\n`);
  return { [pathOf(name)]: `package shop.${name.split('.')[0]};\n\n${imports.join('')}\n${text}\n` };
}

/** A `@Service` with an `@Autowired` field for each declaration. */
export function service(name: string, ...fields: string[]) {
  const members = fields.map((field) => `\n    @Autowired\n    private ${field};\n`);
  return javaFile(name, `@Service\npublic class ${name.split('.')[1]} {\n${members.join('')}}`);
}

export const POM = {
  'pom.xml': `<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>3.4.1</version>
  </parent>
  <artifactId>shop</artifactId>
</project>
`,
};

/** In billing, a field whose name chooses between two beans. In orders, a cycle and a plain field. */
export const SHOP = {
  ...POM,
  ...javaFile('billing.Payment', 'public interface Payment {}'),
  ...javaFile('billing.Card', '@Service\npublic class Card implements Payment {}'),
  ...javaFile('billing.Cash', '@Service\npublic class Cash implements Payment {}'),
  ...service('billing.Invoices', 'Payment card'),
  ...service('orders.Stock'),
  ...service('orders.Orders', 'Stock stock', 'Refunds refunds'),
  ...service('orders.Refunds', 'Orders orders'),
};

export const INVERSIFY = {
  'web/cart.ts': `import { inject, injectable } from 'inversify';

@injectable()
export class Prices {}

@injectable()
export class Cart {
  @inject(Prices)
  private readonly prices!: Prices;
}
`,
};

/** Places as `Class.member`. */
export function names(places: { class: string; member: string }[]) {
  return places.map((place) => [place.class.split('.').at(-1), place.member].filter(Boolean).join('.'));
}

export function lineOf(text: string, line: number) {
  return text.split('\n')[line - 1];
}
