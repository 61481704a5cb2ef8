import { joinTokens, tokenize } from '../../src/jvm/java/syntax/tokens';
import { app, runPhase, source } from '../support/java-sources';

const PATH = 'src/main/java/app/Dispatch.java';
const AUTOWIRED = 'import org.springframework.beans.factory.annotation.Autowired;';
const SERVICE = 'import org.springframework.stereotype.Service;';
const beans = app(
  'interface Courier {} @Service class Van implements Courier {} @Service class Bike implements Courier {}',
);

async function after(text: string, phase?: 'qualifier-to-resource') {
  return (await runPhase({ ...beans, [PATH]: text }, phase)).changed[PATH];
}

const body = async (text: string) =>
  (await after(`package app;\n${AUTOWIRED}\n${SERVICE}\n${text}`))?.replace(`package app;\n${SERVICE}\n`, '');

test('tabs and braces on their own line are followed', async () => {
  expect(await body('@Service\nclass Dispatch\n{\n\t@Autowired\n\tVan van;\n\tvoid go()\n\t{\n\t}\n}\n')).toBe(
    '@Service\nclass Dispatch\n{\n\tfinal Van van;\n\n\tDispatch(Van van)\n\t{\n\t\tthis.van = van;\n\t}\n\n\tvoid go()\n\t{\n\t}\n}\n',
  );
});

test('a class on one line is opened up', async () => {
  expect(await body('@Service class Dispatch { @Autowired Van van; }')).toBe(
    '@Service class Dispatch { final Van van;\n\n    Dispatch(Van van) {\n        this.van = van;\n    }\n}',
  );
});

test('a long list wraps as another in the file does', async () => {
  const names = ['a', 'b', 'c'].map((letter) => letter.repeat(40));
  const fields = names.map((name) => `  @Autowired Van ${name};\n`).join('');
  const text = await body(`@Service\nclass Dispatch {\n${fields}\n  void go(\n      int x) {}\n}\n`);
  expect(text).toContain(`  Dispatch(\n${names.map((name) => `      Van ${name}`).join(',\n')}) {\n    this.`);
});

describe('imports', () => {
  const QUALIFIER = 'import org.springframework.beans.factory.annotation.Qualifier;';
  const RESOURCE = 'import jakarta.annotation.Resource;';
  const CLASS = '@Service class Dispatch { @Autowired @Qualifier("van") Courier courier; List<String> notes; }';
  const imports = async (lines: string[], code = CLASS) =>
    (await after(['package app;', '', ...lines, '', code].join('\n'), 'qualifier-to-resource'))!
      .split('\n')
      .slice(2, -2);

  test('a sorted block stays sorted', async () => {
    expect(await imports(['import java.util.List;', AUTOWIRED, QUALIFIER, SERVICE])).toEqual([
      RESOURCE,
      'import java.util.List;',
      SERVICE,
    ]);
  });

  test('with the JDK last, the new one joins the libraries', async () => {
    expect(await imports([AUTOWIRED, QUALIFIER, SERVICE, '', 'import java.util.List;'])).toEqual([
      RESOURCE,
      SERVICE,
      '',
      'import java.util.List;',
    ]);
  });

  test('a group that is left empty goes with its blank line', async () => {
    const lines = ['import jakarta.inject.Named;', '', AUTOWIRED, QUALIFIER, '', SERVICE, 'import java.util.List;'];
    expect(await imports(lines)).toEqual([
      RESOURCE,
      'import jakarta.inject.Named;',
      '',
      SERVICE,
      'import java.util.List;',
    ]);
  });

  test('one that Javadoc links to stays, and one that a comment merely names goes', async () => {
    const code = `/** See {@link Qualifier}. Was Autowired. */ ${CLASS}`;
    expect(await imports(['import java.util.List;', AUTOWIRED, QUALIFIER, SERVICE], code)).toEqual([
      RESOURCE,
      'import java.util.List;',
      QUALIFIER,
      SERVICE,
    ]);
  });
});

test.each(['\n', '\r\n'])(
  'a list keeps its items and comments, whatever stands between them (%j)',
  async (lineBreak) => {
    const gaps = ['', '\n    ', ' /* a */ ', ' // b\n    ', ' /* c */ // d\n', ' /* e\n */ '];
    // Each pair of gaps meets once.
    const shapes = gaps.flatMap((first, i) => gaps.map((middle, j) => [first, middle, gaps[(i + j) % gaps.length]!]));
    const list = ([first, middle, last]: string[], ...items: string[]) =>
      `(${first}${items.join(`,${middle}`)}${last})`;
    // Lombok takes the fields in order, so new arguments go before, between and after the old ones.
    const classes = shapes.map(
      (
        shape,
        index,
      ) => `@Service class Own${index} { @Autowired Van van; Own${index}${list(shape, 'Bike a', 'Bike b')} {} }
      class Maker${index} { Object make() { return new Made${list(shape, '1', '2')}; } }`,
    );
    const made = `@Service @lombok.RequiredArgsConstructor class Made {
    @Autowired Van x; final Object one; @Autowired Van y; final Object two; @Autowired Van z; }`;
    const file = (pattern: RegExp) => source(classes.join('\n').match(pattern)!.join('\n')).replaceAll('\n', lineBreak);
    const files = {
      [PATH]: file(/@Service[^]*?\{\} \}/g) + made,
      'src/test/java/app/Makers.java': file(/class Maker[^]*?; \} \}/g),
    };
    const { changed } = await runPhase({ ...beans, ...files });

    const [own, makers] = Object.keys(files).map((path) => joinTokens(tokenize(changed[path]!)));
    expect(own!.match(/\(Bikea,Bikeb,Vanvan\)\{this\.van=van;\}/g)).toHaveLength(shapes.length);
    expect(makers!.match(/newMade\(null,1,null,2,null\);/g)).toHaveLength(shapes.length);
    const comments = (texts: Record<string, string>) =>
      Object.values(texts)
        .join()
        .match(/(?<=\/[*/] )[a-e]\b/g)!
        .sort();
    expect(comments(changed)).toEqual(comments(files));
  },
);
