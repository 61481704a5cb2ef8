import fc from 'fast-check';
import { readBuild } from '../../../src/jvm/builds/read-build';
import { ForeignMentions } from '../../../src/spring/external/foreign-mentions';
import { lombokConfigs } from '../../../src/spring/external/lombok-config';
import { settingValues } from '../../../src/spring/external/settings';
import { readSpringXml } from '../../../src/spring/external/spring-xml';
import { workspaceOf } from '../../../src/workspace/workspace';
import { samples } from '../../support/samples';

const FILES = {
  'pom.xml':
    '<project><groupId>g</groupId><artifactId>root</artifactId><properties><v>6.1.0</v></properties></project>',
  'm/pom.xml':
    '<project><parent><groupId>g</groupId><artifactId>root</artifactId></parent><artifactId>m</artifactId><dependencies><dependency><groupId>org.springframework</groupId><artifactId>spring-context</artifactId><version>${v}</version></dependency></dependencies></project>',
  'g/settings.gradle': "include 'a', ':b:c'\nproject(':a').projectDir = file('x')",
  'g/build.gradle':
    'ext { v = [s: "1"] }\nsubprojects { if (x) { dependencies { api("a:b:${v.s}") { exclude group: \'c\' }\n api libs.web, project(\':a\') } } }',
  'g/gradle/libs.versions.toml': '[libraries]\nweb = { module = "a:web", version.ref = "v" }',
  'src/beans.xml':
    '<beans><bean id="a" class="shop.Orders" parent="b"><property name="x" ref="b"/></bean><bean id="b"/></beans>',
  'src/A.kt': 'package shop\nimport shop.Orders as O\n/* c */ class A(val o: Orders) : O("${x}")',
  'src/application.yml': 'app:\n  handler: &h shop.Orders\n  all: [*h]',
  'src/application.properties': 'app.handler=\\\n shop.Orders',
  'lombok.config': 'import lombok.config\nlombok.copyableAnnotations += a.B',
};
const PIECES = [
  ...'<>/"\'{}()[]$\\*&#:=,.\n\r\0',
  '${',
  '"""',
  '/*',
  '<!--',
  '..',
  '__proto__',
  'constructor',
  '\ud83d',
];

function readAll(files) {
  const workspace = workspaceOf(files);
  const build = readBuild(workspace);
  const xml = readSpringXml(workspace);
  // Spreading a module computes its lazy parts.
  const modules = build.modules.map((module) => ({ ...module }));
  new ForeignMentions(workspace, xml.files).of('shop.Orders');
  settingValues(workspace)('app.handler');
  lombokConfigs(workspace)('A.java');
  return { modules, owner: build.moduleOf('g/x/A.java'), problems: [...build.problems, ...xml.problems] };
}

test('the files have no problems before they are damaged', () => expect(readAll(FILES).problems).toEqual([]));

test('a cut or garbled file never stops a reader, and only that file is blamed', () => {
  const damage = fc.tuple(
    fc.constantFrom(...Object.keys(FILES)),
    fc.nat(400),
    fc.constantFrom(0, 1, 7, 999),
    fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }),
  );
  const holds = fc.property(damage, ([file, position, removed, pieces]) => {
    const at = position % FILES[file].length;
    const text = FILES[file].slice(0, at) + pieces.join('') + FILES[file].slice(at + removed);
    const { owner, problems } = readAll({ ...FILES, [file]: text });
    expect(owner).toBeDefined();
    for (const problem of problems) expect(problem).toMatchObject({ file, line: expect.any(Number) });
  });
  fc.assert(holds, { seed: 7, numRuns: samples(1500) });
});

test.each(['(', '{', '"${', 'a.', '/*', ' ', 'if (a) ', 'a,\n', '<a>', 'Orders '])(
  'every reader gets through a file of %j',
  (piece) => {
    for (const file of Object.keys(FILES)) {
      expect(readAll({ ...FILES, [file]: FILES[file] + '\n' + piece.repeat(20_000) }).owner).toBeDefined();
    }
  },
);
