import type { Location } from '../../plan/outcome';

/** Tells the inner beans of all files apart. No bean's name has a space. */
export function innerBeanKey({ file, line }: Location): string {
  return `inner bean in ${file}:${line}`;
}

/** A `<property>` or `<constructor-arg>`, in any spelling. */
export interface XmlArgument {
  readonly name?: string;
  /** The position of a constructor argument, if it is given. */
  readonly index?: number;
  /** Whether its collection is added to that of the parent bean, whose argument is then listed as well. */
  readonly merges?: boolean;
  /** The names of the beans that it refers to, also from within lists, maps and inner beans. */
  readonly refs: readonly string[];
  /** The inner beans in it, as `innerBeanKey` names them. */
  readonly innerBeans?: readonly string[];
  readonly line: number;
}

/** A `<bean>`, with what it inherits from its `parent` filled in. */
export interface XmlBean extends Location {
  /** The name, then the aliases; Spring's generated ones for a bean without a name. Empty for an inner bean. */
  readonly names: readonly string[];
  /** The binary name, with `$` before a nested class. With `factoryMethod`, the class that has that method. */
  readonly className?: string;
  readonly factoryBean?: string;
  readonly factoryMethod?: string;
  readonly abstract: boolean;
  readonly primary: boolean;
  readonly autowireCandidate: boolean;
  /** `byName`, `byType` or `constructor`, its own or the file's default. */
  readonly autowire?: string;
  readonly scope?: string;
  /** The `profile` attribute of each `<beans>` around it. */
  readonly profiles: readonly string[];
  /** `<qualifier>` children. `type` is a full or simple annotation name. */
  readonly qualifiers: readonly { readonly type: string; readonly value?: string }[];
  readonly dependsOn: readonly string[];
  readonly properties: readonly XmlArgument[];
  readonly constructorArguments: readonly XmlArgument[];
}

export interface XmlScan extends Location {
  readonly packages: readonly string[];
  readonly nameGenerator?: string;
  /** Whether include or exclude filters change what it finds. */
  readonly filtered: boolean;
}

/** Everything in the project's Spring XML files. */
export interface XmlConfiguration {
  readonly beans: readonly XmlBean[];
  readonly aliases: readonly (Location & { readonly name: string; readonly alias: string })[];
  readonly componentScans: readonly XmlScan[];
  /** `<mybatis:scan>` and `MapperScannerConfigurer`. */
  readonly mapperScans: readonly XmlScan[];
  /** The files that were read as Spring XML. */
  readonly files: ReadonlySet<string>;
}

/** A bean of a running application, from /actuator/beans. */
export interface ObservedBean {
  /** The name, then the aliases. */
  readonly names: readonly string[];
  /** The binary name of its run-time class, without a CGLIB suffix. Undefined for a JDK proxy or a lambda. */
  readonly type?: string;
  /** The names of the beans that Spring injected into it. */
  readonly dependencies: readonly string[];
}

/** A class name in a file that is not Java. */
export interface ForeignMention extends Location {
  /**
   * `code`: Kotlin, Groovy or Scala that creates or extends the class or sets its properties, or may.
   * `auto-configuration`: listed as one in spring.factories or an AutoConfiguration.imports file.
   * `configuration`: named in full anywhere else, such as web.xml, META-INF/services or a properties file.
   */
  readonly kind: 'code' | 'auto-configuration' | 'configuration';
}

export interface LombokConfig {
  /** Full names from `lombok.copyableAnnotations`. */
  readonly copyableAnnotations: ReadonlySet<string>;
  /** Every other key in force, in lower case, with its value; commas separate the items of a list. */
  readonly settings: ReadonlyMap<string, string>;
}
