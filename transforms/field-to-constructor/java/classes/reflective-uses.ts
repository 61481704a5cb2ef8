import { type Sink, sinksOf } from '../../../../src/jvm/bodies/flow';
import { typeOf } from '../../../../src/jvm/bodies/resolve';
import { callsNamed, declaresMethod, isCall, nodeAt, nodesIn } from '../../../../src/jvm/bodies/usages';
import { hasWord } from '../../../../src/jvm/symbols/names';
import type { UseSite } from '../../../../src/jvm/symbols/program';
import type { Call, TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { declarationOf } from '../../../../src/jvm/symbols/types';
import { HARMLESS_CLASS_METHODS } from '../../../../src/libraries/standard/jdk';
import type { Location } from '../../../../src/plan/outcome';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { locateWord, opaqueSources } from '../../../../src/spring/project/opaque-sources';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';

/** Set if `X.class` or the class's name in a string is handed to something that may instantiate it. */
export function reflectionObstacle(
  codebase: Codebase,
  type: TypeSymbol,
  { file, offset, kind }: UseSite,
): Obstacle | undefined {
  const { program, libraries } = codebase;
  const body = program.source(file).bodyAt(offset);
  const value = body && nodeAt(body, offset, 'class-literal', 'literal');
  const annotation = body ? undefined : program.source(file).annotationAt(offset);
  const isHarmless = value
    ? sinksOf(program, value).every((sink) => createsNothing(codebase, sink))
    : !!annotation && libraries.that('takesClassOnly').mayHave(annotation.type);
  const what = kind === 'string' ? `The name of ${type.name}` : `${type.name}.class`;
  return isHarmless
    ? undefined
    : obstacle('reflection', `${what} is handed to code that may create it by reflection.`, file.locate(offset));
}

/** Whether what takes a class, or its name, cannot lead to a constructor. */
function createsNothing(codebase: Codebase, { value, taker }: Sink): boolean {
  const { program, libraries } = codebase;
  const harmless = libraries.that('takesClassOnly');
  if (taker?.kind === 'operator') return taker.operator === '==' || taker.operator === '!=';
  if (taker?.kind === 'control') return taker.keyword === 'synchronized';
  if (taker?.kind === 'new') return harmless.has(taker.type);
  if (!taker || !isCall(taker)) return false;
  if (taker.receiver === value) {
    const isLoaded = taker.parent?.kind === 'call' && /^(?:forName|loadClass)$/.test(taker.parent.name);
    return HARMLESS_CLASS_METHODS.test(taker.name) && !isLoaded;
  }
  const answer = harmless.isCalled(program, taker);
  const isLibrarys = answer === 'yes' || (answer === 'maybe' && !declaresMethod(program, taker.name));
  const passesArguments =
    nodesIn(taker).some((node) => isCall(node) && node.name === 'useConstructor') ||
    (taker.name === 'getBean' && taker.arguments.at(-1) !== value && taker.arguments.at(-1)?.kind !== 'class-literal');
  return isLibrarys && !passesArguments;
}

const moduleDescriptors = ({ files }: Codebase): Codebase['files'] =>
  files.filter(({ path }) => path.endsWith('module-info.java'));

/** Set if a file that we cannot rewrite, or cannot read as Java, may create or extend the class. */
export function outsideMentionObstacle(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  const { program } = codebase;
  // A file that declares no bean is parsed only now that it matters.
  const users = [...program.filesExtending(type.name), ...program.usesOf(type.name).map(({ file }) => file)];
  const broken =
    codebase.once(opaqueSources).find(({ isBrokenJava, mentioned }) => isBrokenJava && mentioned.has(type)) ??
    users.find((file) => !file.parses());
  if (broken) {
    return obstacle('broken-file', `A file that does not parse mentions ${type.name}.`, locateWord(broken, type.name));
  }
  const mention = codebase.setup.foreign.of(type.binaryName).find(({ kind }) => kind !== 'auto-configuration');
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

/** The classes of which some code makes a second instance through `getClass()`, without naming them. */
function copiedClasses({ program, hierarchy }: Codebase): Map<TypeSymbol, Location> {
  const copied = new Map<TypeSymbol, Location>();
  const files = program
    .filesMentioning('getClass')
    .filter(({ text }) => /nstan(?:ce\w*|tiate\w*)\(|Constructor\(/.test(text));
  for (const { body, node, file, offset } of callsNamed(program, ['getClass'], files)) {
    if (node && !leadsToInstance(node)) continue;
    const type = node?.receiver ? declarationOf(typeOf(program, node.receiver)) : body.owner;
    for (const heir of type ? hierarchy.descendants(type) : []) copied.set(heir, file.locate(offset));
  }
  return copied;
}

function leadsToInstance(getClass: Call): boolean {
  const taker = getClass.parent;
  if (taker?.kind !== 'call') return false;
  if (taker.receiver !== getClass) return /[iI]nstan(?:tiate|ce)/.test(taker.name) && taker.arguments[0] === getClass;
  return /^(?:newInstance|get(?:Declared)?Constructor)$/.test(taker.name) && taker.arguments.length === 0;
}

export function copyObstacle(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  const at = codebase.once(copiedClasses).get(type);
  return at && obstacle('reflection', `Code makes another ${type.name} from the class of an instance.`, at);
}
