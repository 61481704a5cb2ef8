// Generated projects. Each shape yields a [path, text] pair for each file.
const POM = `<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>bench</groupId>
  <artifactId>bench</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-context</artifactId>
      <version>6.2.19</version>
    </dependency>
    <dependency>
      <groupId>jakarta.annotation</groupId>
      <artifactId>jakarta.annotation-api</artifactId>
      <version>2.1.1</version>
    </dependency>
  </dependencies>
</project>
`;

const IMPORTS = Object.entries({
  '@Autowired': 'org.springframework.beans.factory.annotation.Autowired',
  '@Qualifier': 'org.springframework.beans.factory.annotation.Qualifier',
  '@Service': 'org.springframework.stereotype.Service',
});

function javaFile(packageName, name, body, imports = []) {
  const all = [...imports, ...IMPORTS.filter(([mark]) => body.includes(mark)).map(([, type]) => type)];
  const header = `package ${packageName};\n\n${all.map((type) => `import ${type};\n`).join('')}`;
  return [`src/main/java/${packageName.replaceAll('.', '/')}/${name}.java`, `${header}\n${body}`];
}

function typeText(heading, members) {
  return `${heading} {\n${members.map((member) => `\n${member.replace(/^/gm, '    ')}\n`).join('')}}\n`;
}

function field(type, name, qualifier) {
  return `@Autowired\n${qualifier ? `@Qualifier("${qualifier}")\n` : ''}private ${type} ${name};`;
}

function method(index) {
  return `/** Adds up the amounts above a limit. */
public long total${index}(long[] amounts, long limit) {
    long total = 0;
    for (long amount : amounts) {
        if (amount > limit) {
            total += amount * ${index + 1};
        }
    }
    return total;
}`;
}

/** Features of four beans and six other files: most files of a real project hold no bean. */
function* layers(beans) {
  const logic = Array.from({ length: 8 }, (_, index) => method(index));
  for (let n = 0; n < beans / 4; n++) {
    const here = `bench.feature${n}`;
    const earlier = n >> 1;
    yield javaFile(here, `Store${n}`, typeText(`public interface Store${n}`, []));
    for (const name of [`SqlStore${n}`, `CachedStore${n}`]) {
      yield javaFile(here, name, typeText(`@Service\npublic class ${name} implements Store${n}`, logic));
    }
    const fields = [
      field(`Store${n}`, 'store', `sqlStore${n}`),
      ...(n > 0 ? [field(`Logic${earlier}`, 'earlier')] : []),
    ];
    const imports = n > 0 ? [`bench.feature${earlier}.Logic${earlier}`] : [];
    yield javaFile(here, `Logic${n}`, typeText(`@Service\npublic class Logic${n}`, [...fields, ...logic]), imports);
    const uses = [field(`Logic${n}`, 'logic'), field(`Store${n}`, `cachedStore${n}`)];
    yield javaFile(here, `Api${n}`, typeText(`@Service\npublic class Api${n}`, [...uses, ...logic]));
    for (const name of ['Entity', 'Query', 'Request', 'Response', 'Event']) {
      yield javaFile(here, `${name}${n}`, typeText(`public class ${name}${n}`, logic));
    }
  }
}

/** One chain of subclasses, each with an injected field, under a single bean. */
function* inheritance(depth) {
  yield javaFile('bench', 'Clock', typeText('@Service\npublic class Clock', []));
  for (let n = 0; n < depth; n++) {
    const kind = n === depth - 1 ? '@Service\npublic' : 'public abstract';
    const heading = `${kind} class Level${n}${n > 0 ? ` extends Level${n - 1}` : ''}`;
    yield javaFile('bench', `Level${n}`, typeText(heading, [field('Clock', `clock${n}`)]));
  }
}

/** One cycle through every bean. */
function* cycle(beans) {
  for (let n = 0; n < beans; n++) {
    yield javaFile(
      'bench',
      `Link${n}`,
      typeText(`@Service\npublic class Link${n}`, [field(`Link${(n + 1) % beans}`, 'next')]),
    );
  }
}

const SHAPES = {
  layers: { files: layers, size: 2000 },
  inheritance: { files: inheritance, size: 2000 },
  cycle: { files: cycle, size: 5000 },
};

function generate(shape, size = SHAPES[shape].size) {
  return [['pom.xml', POM], ...SHAPES[shape].files(size)];
}

module.exports = { generate, SHAPE_NAMES: Object.keys(SHAPES) };
