import { hasWord } from '../../../src/jvm/java/code/mentions';
import { callAt } from '../../../src/jvm/java/code/statements';
import { declaredTypes } from '../../../src/jvm/java/code/variables';
import { contains, hasModifier } from '../../../src/jvm/java/facts';
import type { JavaFile } from '../../../src/jvm/java/java-file';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { scopeAt, type UseSite } from '../../../src/jvm/java/model/source-index';
import { declarationOf } from '../../../src/jvm/java/model/types';
import { enclosingBracket, indexAt, type Range } from '../../../src/jvm/java/syntax/tokens';
import type { Location } from '../../../src/plan/outcome';
import type { Codebase } from '../../../src/spring/codebase';
import { locateWord, opaqueSources } from '../../../src/spring/opaque-sources';
import { constructorsOf } from '../../../src/spring/points/constructors';
import { instanceVariables } from '../../../src/spring/points/lombok';
import { storedParameters } from '../../../src/spring/points/members';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { capitalize } from '../../../src/support/identifiers';
import { callsOf } from './references';

const oneOf = (words: string): RegExp => new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`);

/** Methods of `Class` that do not lead to a constructor. */
const HARMLESS_METHOD = oneOf(`get(?:Simple|Canonical|Type|Package)?Name getPackage getResource\\w* getClassLoader
  get(?:Declared)?(?:Field|Method|Annotation)s? getProtectionDomain is\\w+ cast equals hashCode toString`);

/** Methods and annotations that take a class and leave its creation to Spring, or create nothing. */
const HARMLESS_CALLEE = oneOf(`getLog(?:ger)? getBean\\w* \\w*[bB]eans?OfType run sources register createBean
  SpringApplication(?:Builder)? AnnotationConfig\\w*Context with(?:User)?Configuration hasSingleBean doesNotHaveBean
  mock mockStatic any eq isA forClass (?:is|assert)InstanceOf\\w* instanceOf isAssignableFrom isInstance equals synchronized
  addFilter(?:Before|After|At) (?:[gs]et|read|write)\\w*Field\\w* find(?:Field|Method|Annotation) invokeMethod methodOn linkTo
  Import\\w* ContextConfiguration SpringJUnit\\w*Config \\w+Test (?:Mock|Spy)Beans? Mockito(?:Spy)?Bean PrepareForTest
  Conditional(?:On\\w+) AutoConfigur\\w+ EnableAutoConfiguration SpringBootApplication ComponentScan Filter
  EnableConfigurationProperties (?:Rest)?ControllerAdvice Resource Enable\\w+Repositories EntityScan MapperScan`);

/** Set if `X.class` or the class's name in a string is handed to something that may instantiate it. */
export function reflectionObstacle(codebase: Codebase, type: Declaration, use: UseSite): Obstacle | undefined {
  const { file, offset, kind } = use;
  if (/\bgetLog(?:ger)?\s*\(\s*$/.test(file.text.slice(Math.max(0, offset - 20), offset))) return undefined;
  const first = indexAt(file.tokens, offset);
  let after = first + 1;
  while (kind === 'class-literal' && file.tokens[after - 1]!.text !== 'class') after++;
  const isHarmless = isHarmlessValue(codebase, file, { from: first, to: after }, true);
  const what = kind === 'string' ? `The name of ${type.name}` : `${type.name}.class`;
  return isHarmless
    ? undefined
    : obstacle('reflection', `${what} is handed to code that may create it by reflection.`, file.locate(offset));
}

/** Whether the expression in `value`, which yields the class or its name, goes nowhere that could create one. */
function isHarmlessValue(codebase: Codebase, file: JavaFile, value: Range, followsEnums: boolean): boolean {
  const { tokens } = file;
  let open = enclosingBracket(tokens, value.from);
  if (tokens[open]?.text === '{' && /^[(=]$/.test(tokens[open - 1]?.text ?? '')) open = enclosingBracket(tokens, open);
  const callee = tokens[open]?.text === '(' ? (tokens[open - 1]?.text ?? '') : '';
  const rest = tokens.slice(value.to, tokens[open]?.partner).map(({ text }) => text);
  if (rest[0] === '.') return HARMLESS_METHOD.test(rest[1] ?? '') && !/^(?:forName|loadClass)$/.test(callee);
  if ([tokens[value.from - 1]?.text, rest[0]].some((text) => text === '==' || text === '!=')) return true;
  if (HARMLESS_CALLEE.test(callee)) {
    return !rest.includes('useConstructor') && !(callee === 'getBean' && rest[0] === ',');
  }
  const reads = followsEnums && callee !== '' ? readsOfEnumField(codebase, file, open, value) : undefined;
  return !!reads?.every((read) => isHarmlessValue(codebase, read.file, read.value, false));
}

/** Enums often serve as tables of bean classes. These are the reads of the field that a constant's argument goes to. */
function readsOfEnumField(
  codebase: Codebase,
  file: JavaFile,
  open: number,
  value: Range,
): { file: JavaFile; value: Range }[] | undefined {
  const { tokens } = file;
  const table = scopeAt(file, tokens[open]!.start).type;
  if (table?.facts.kind !== 'enum' || tokens[enclosingBracket(tokens, open)]?.start !== table.facts.body.start) {
    return undefined;
  }
  const { arguments: given } = callAt(tokens, open);
  const [constructor, overload] = constructorsOf(codebase, table).filter(
    ({ parameters }) => parameters.length === given.length,
  );
  const parameter = constructor?.parameters[given.findIndex(({ from }) => from === value.from)]?.variable.name.text;
  const name =
    constructor?.written && parameter ? storedParameters(table, constructor.written).get(parameter) : parameter;
  const field = instanceVariables(table).find(({ variable }) => variable.name.text === name)?.field;
  if (!name || !field || overload || !hasModifier(field, 'private')) return undefined;

  const getter = `get${capitalize(name)}`;
  const isPlumbing = (offset: number): boolean =>
    contains(field, offset) ||
    (!!constructor?.written && contains(constructor.written, offset)) ||
    table.methodAt(offset)?.name.text === getter;
  const direct = tokens.flatMap(({ text, start }, from) =>
    text === name && !isPlumbing(start) ? [{ file, value: { from, to: from + 1 } }] : [],
  );
  const calls = [getter, name]
    .flatMap((method) => callsOf(codebase, table, method))
    .map((call) => {
      const from = indexAt(call.file.tokens, call.offset);
      return { file: call.file, value: { from, to: from + 3 } };
    });
  return [...direct, ...calls];
}

const moduleDescriptors = ({ files }: Codebase): Codebase['files'] =>
  files.filter(({ path }) => path.endsWith('module-info.java'));

/** Set if a file that we cannot rewrite, or cannot read as Java, may create or extend the class. */
export function outsideMentionObstacle(codebase: Codebase, type: Declaration): Obstacle | undefined {
  const { index } = codebase.program;
  // A file that declares no bean is parsed only now that it matters.
  const users = [...index.filesExtending(type.name), ...index.usesOf(type.name).map(({ file }) => file)];
  const broken =
    codebase.once(opaqueSources).find(({ isBrokenJava, mentioned }) => isBrokenJava && mentioned.has(type)) ??
    users.find((file) => file.parse().fault);
  if (broken) {
    return obstacle('broken-file', `A file that does not parse mentions ${type.name}.`, locateWord(broken, type.name));
  }
  const mention = codebase.surroundings.foreign.of(type.binaryName).find(({ kind }) => kind !== 'auto-configuration');
  if (mention?.kind === 'code') {
    return obstacle('other-language', `Code in another JVM language may create or extend ${type.name}.`, mention);
  }
  if (mention) {
    return obstacle(
      'reflection',
      `A configuration file names ${type.name}, so something may create it by reflection.`,
      mention,
    );
  }
  const descriptor = codebase
    .once(moduleDescriptors)
    .find(({ text }) => hasWord(text, 'provides') && hasWord(text, type.name));
  if (descriptor) {
    return obstacle(
      'reflection',
      `${type.name} is a service provider.`,
      descriptor.locate(descriptor.text.lastIndexOf(type.name)),
    );
  }
  return undefined;
}

const COPY =
  /(?:([\w$]+)\s*\.\s*)?getClass\(\)\s*\.\s*(?:newInstance|get(?:Declared)?Constructor\(\))|[iI]nstan(?:tiate|ce)\w*\(\s*(?:([\w$]+)\s*\.\s*)?getClass\(\)/g;

/** The classes of which some code makes a second instance through `getClass()`, without naming them. */
function copiedClasses({ files, program, hierarchy }: Codebase): Map<Declaration, Location> {
  const copied = new Map<Declaration, Location>();
  for (const file of files.filter(({ text }) => text.includes('getClass()') && /nstan|Constructor\(/.test(text))) {
    for (const match of file.text.matchAll(COPY)) {
      const receiver = match[1] ?? match[2] ?? 'this';
      const types =
        receiver === 'this'
          ? [scopeAt(file, match.index).type]
          : declaredTypes(program, file, receiver).map(declarationOf);
      for (const type of types) {
        for (const heir of type ? hierarchy.descendants(type) : []) copied.set(heir, file.locate(match.index));
      }
    }
  }
  return copied;
}

export function copyObstacle(codebase: Codebase, type: Declaration): Obstacle | undefined {
  const at = codebase.once(copiedClasses).get(type);
  return at && obstacle('reflection', `Code makes another ${type.name} from the class of an instance.`, at);
}
