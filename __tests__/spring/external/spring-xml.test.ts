import { readSpringXml } from '../../../src/spring/external/spring-xml';
import { workspaceOf } from '../../../src/workspace/workspace';

const SCHEMA = 'http://www.springframework.org/schema';
const beans = (content, attributes = '') =>
  `<beans xmlns="${SCHEMA}/beans" xmlns:set="${SCHEMA}/p" xmlns:c="${SCHEMA}/c" xmlns:util="${SCHEMA}/util" xmlns:ctx="${SCHEMA}/context" xmlns:my="http://mybatis.org/schema/mybatis-spring" ${attributes}>\n${content}</beans>`;
const read = (content, attributes?) => readSpringXml(workspaceOf({ 'beans.xml': beans(content, attributes) }));

test('reads a bean with its arguments in every spelling', () => {
  const [orders, inner] =
    read(`<bean id="orders" name="a, b;c" class="shop.Orders.Fast" primary="true" scope="prototype"
      depends-on="x y" set:mail-sender-ref="mail" c:_1-ref="clock" c:limit="3">
    <qualifier value="main"/>
    <property name="steps"><list><ref bean="pay"/><bean class="shop.Step" set:next-ref="ship"/></list></property>
    <property name="size" value="#{limits.size}"/>
    <constructor-arg><map><entry key-ref="k" value-ref="v"/></map></constructor-arg>
  </bean>`).beans;
  expect(orders).toMatchObject({
    file: 'beans.xml',
    line: 2,
    names: ['orders', 'a', 'b', 'c'],
    className: 'shop.Orders$Fast',
    primary: true,
    scope: 'prototype',
    dependsOn: ['x', 'y'],
    qualifiers: [{ type: 'org.springframework.beans.factory.annotation.Qualifier', value: 'main' }],
    properties: [
      { name: 'steps', refs: ['pay', 'ship'], line: 5 },
      { name: 'size', refs: ['limits'] },
      { name: 'mailSender', refs: ['mail'] },
    ],
    constructorArguments: [{ refs: ['k', 'v'] }, { index: 1, refs: ['clock'] }, { name: 'limit', refs: [] }],
  });
  expect(inner).toMatchObject({ names: [], className: 'shop.Step' });
});

test('names beans as Spring does', () => {
  const found = read(
    '<bean class="a.B"/><bean class="a.B"/><bean parent="p"/><bean factory-bean="f" factory-method="m"/>',
  );
  expect(found.beans.map(({ names }) => names)).toEqual([['a.B#0', 'a.B'], ['a.B#1'], ['p$child#0'], ['f$created#0']]);
});

test('inherits from a template in another file, but not primary or autowiring', () => {
  const found = readSpringXml(
    workspaceOf({
      'a.xml': beans('<bean id="child" parent="template"><property name="x" ref="own"/></bean>'),
      'b.xml': beans(`<alias name="base" alias="template"/>
        <bean id="base" abstract="true" class="a.B" scope="request" primary="true" autowire="byName" set:x-ref="old" set:y-ref="kept"/>`),
    }),
  );
  expect(found.aliases).toEqual([{ file: 'b.xml', line: 2, name: 'base', alias: 'template' }]);
  expect(found.beans[0]).toMatchObject({
    className: 'a.B',
    scope: 'request',
    abstract: false,
    primary: false,
    autowire: undefined,
    properties: [
      { name: 'y', refs: ['kept'] },
      { name: 'x', refs: ['own'] },
    ],
  });
});

test('follows a long chain of parents, and survives a circle', () => {
  const chain = Array.from({ length: 10_000 }, (_, index) => `<bean id="b${index}" parent="b${index + 1}"/>`).join('');
  expect(read(`${chain}<bean id="b10000" class="a.B" parent="b0"/>`).beans[0].className).toBe('a.B');
});

test('applies nested profiles and defaults', () => {
  const found = read(
    `<bean id="aDao" class="a.A"/><bean id="other" class="a.A" autowire="no"/><bean id="forced" class="a.A" autowire-candidate="true"/>
     <beans profile="dev,test"><beans profile="!cloud"><bean id="nested" class="a.A"/></beans></beans>`,
    'default-autowire="byType" default-autowire-candidates="*Dao"',
  );
  expect(found.beans).toMatchObject([
    { autowire: 'byType', autowireCandidate: true, profiles: [] },
    { autowire: undefined, autowireCandidate: false },
    { autowireCandidate: true },
    { autowire: 'byType', profiles: ['dev,test', '!cloud'] },
  ]);
});

test('reads the named elements of other namespaces as beans', () => {
  const found = read(
    '<util:list id="steps"><ref bean="pay"/></util:list><util:map id="m" map-class="java.util.TreeMap"/><util:constant id="k"/>',
  );
  expect(found.beans).toMatchObject([
    { names: ['steps'], className: 'java.util.List', properties: [{ refs: ['pay'] }] },
    { names: ['m'], className: 'java.util.TreeMap' },
    { names: ['k'], className: undefined },
  ]);
});

test('reads scans', () => {
  const found =
    read(`<ctx:component-scan base-package="a, b" name-generator="a.Names"><ctx:exclude-filter type="regex" expression="x"/></ctx:component-scan>
    <my:scan base-package="a.dao"/>
    <bean class="org.mybatis.spring.mapper.MapperScannerConfigurer" set:annotationClass="a.Dao"><property name="basePackage"><value>b.dao</value></property></bean>`);
  expect(found.componentScans).toMatchObject([{ packages: ['a', 'b'], nameGenerator: 'a.Names', filtered: true }]);
  expect(found.mapperScans).toMatchObject([
    { packages: ['a.dao'], filtered: false },
    { packages: ['b.dao'], filtered: true },
  ]);
});

test('knows Spring XML by its namespace or its DTD, and expands no entity', () => {
  const found = readSpringXml(
    workspaceOf({
      'prefixed.xml': `<b:beans xmlns:b="${SCHEMA}/beans" xmlns="${SCHEMA}/security"><b:bean id="a" class="a.A"/><http/></b:beans>`,
      'old.xml':
        '<!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN//EN" "spring-beans.dtd" [<!ENTITY more SYSTEM "more.txt">]><beans>&more;<bean id="old" class="a.A" singleton="false"/></beans>',
      'more.txt': '<bean id="fromEntity" class="a.A"/>',
      'cdi.xml': '<beans xmlns="https://jakarta.ee/xml/ns/jakartaee"><bean id="no"/></beans>',
      'broken-but-not-spring.xml': '<mapper>',
    }),
  );
  expect([...found.files]).toEqual(['old.xml', 'prefixed.xml']);
  expect(found).toMatchObject({ beans: [{ names: ['old'], scope: 'prototype' }, { names: ['a'] }], problems: [] });
});

test('names a damaged file with its line', () => {
  const found = read('<bean id="a" class="a.A">\n</property>');
  expect(found).toMatchObject({ beans: [], problems: [{ file: 'beans.xml', line: 3 }] });
  expect(found.files.size).toBe(0);
});
