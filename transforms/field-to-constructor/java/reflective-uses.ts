import { hasWord } from '../../../src/java/code/mentions';
import type { Declaration } from '../../../src/java/model/declaration';
import type { UseSite } from '../../../src/java/model/source-index';
import { afterName, enclosingBracket, indexAt } from '../../../src/java/syntax/tokens';
import type { Codebase } from '../../../src/spring/codebase';
import { locateWord, opaqueSources } from '../../../src/spring/opaque-sources';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';

const oneOf = (words: string): RegExp => new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`);

/** Methods of `Class` that do not lead to a constructor. */
const HARMLESS_METHOD = oneOf(`get(?:Simple|Canonical|Type|Package)?Name getPackage getResource\\w* getClassLoader
  get(?:Declared)?(?:Field|Method|Annotation)s? getProtectionDomain is\\w+ cast equals hashCode toString`);

/** Methods and annotations that take a class and leave its creation to Spring, or create nothing. */
const HARMLESS_CALLEE = oneOf(`getLog(?:ger)? getBean\\w* \\w*[bB]eans?OfType run sources register createBean
  SpringApplication(?:Builder)? AnnotationConfig\\w*Context with(?:User)?Configuration hasSingleBean doesNotHaveBean
  mock mockStatic any eq isA forClass (?:is|assert)InstanceOf\\w* instanceOf isAssignableFrom isInstance equals synchronized
  [gs]etField find(?:Field|Method|Annotation) invokeMethod methodOn linkTo
  Import\\w* ContextConfiguration SpringJUnit\\w*Config \\w+Test (?:Mock|Spy)Beans? Mockito(?:Spy)?Bean PrepareForTest
  Conditional(?:On\\w+) AutoConfigur\\w+ EnableAutoConfiguration SpringBootApplication ComponentScan Filter
  EnableConfigurationProperties (?:Rest)?ControllerAdvice Resource Enable\\w+Repositories EntityScan MapperScan`);

/** Set if `X.class` or the class's name in a string is handed to something that may instantiate it. */
export function reflectionObstacle(type: Declaration, use: UseSite): Obstacle | undefined {
  const { file, offset, kind } = use;
  if (/\bgetLog(?:ger)?\s*\(\s*$/.test(file.text.slice(Math.max(0, offset - 20), offset))) return undefined;
  const { tokens } = file;
  const first = indexAt(tokens, offset);
  const after =
    kind === 'string'
      ? first + 1
      : Math.min(afterName(tokens, first), tokens.findIndex(({ text }, at) => at > first && text === 'class') + 1);
  let open = enclosingBracket(tokens, first);
  if (tokens[open]?.text === '{' && /^[(=]$/.test(tokens[open - 1]?.text ?? '')) open = enclosingBracket(tokens, open);
  const callee = tokens[open]?.text === '(' ? (tokens[open - 1]?.text ?? '') : '';
  const rest = tokens.slice(after, tokens[open]?.partner).map(({ text }) => text);

  const isHarmless =
    kind === 'class-literal' && rest[0] === '.'
      ? HARMLESS_METHOD.test(rest[1] ?? '') && !/^(?:forName|loadClass)$/.test(callee)
      : [tokens[first - 1]?.text, rest[0]].some((text) => text === '==' || text === '!=') ||
        (HARMLESS_CALLEE.test(callee) &&
          !rest.includes('useConstructor') &&
          !(callee === 'getBean' && rest[0] === ','));
  const what = kind === 'string' ? `The name of ${type.name}` : `${type.name}.class`;
  return isHarmless
    ? undefined
    : obstacle('reflection', `${what} is handed to code that may create it by reflection.`, file.locate(offset));
}

const moduleDescriptors = ({ files }: Codebase): Codebase['files'] =>
  files.filter(({ path }) => path.endsWith('module-info.java'));

/** Set if a file that we cannot rewrite, or cannot read as Java, may create or extend the class. */
export function outsideMentionObstacle(codebase: Codebase, type: Declaration): Obstacle | undefined {
  const broken = codebase
    .once(opaqueSources)
    .find(({ isBrokenJava, mentioned }) => isBrokenJava && mentioned.has(type));
  if (broken)
    return obstacle('broken-file', `A file that does not parse mentions ${type.name}.`, locateWord(broken, type.name));
  const mention = codebase.surroundings.foreign.of(type.binaryName).find(({ kind }) => kind !== 'auto-configuration');
  if (mention?.kind === 'code')
    return obstacle('other-language', `Code in another JVM language may create or extend ${type.name}.`, mention);
  if (mention)
    return obstacle(
      'reflection',
      `A configuration file names ${type.name}, so something may create it by reflection.`,
      mention,
    );
  const descriptor = codebase
    .once(moduleDescriptors)
    .find(({ text }) => hasWord(text, 'provides') && hasWord(text, type.name));
  if (descriptor)
    return obstacle(
      'reflection',
      `${type.name} is a service provider.`,
      descriptor.locate(descriptor.text.lastIndexOf(type.name)),
    );
  return undefined;
}

/** A class can make more of itself, or of any subclass, without naming it. */
export function selfCopyObstacle(type: Declaration): Obstacle | undefined {
  const copy = /getClass\(\)\s*\.\s*(?:newInstance|get(?:Declared)?Constructor)/.exec(type.file.text);
  return copy
    ? obstacle(
        'reflection',
        `${type.name} creates instances of its own class by reflection.`,
        type.file.locate(copy.index),
      )
    : undefined;
}
