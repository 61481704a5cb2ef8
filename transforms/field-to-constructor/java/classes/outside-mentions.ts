import { hasWord } from '../../../../src/jvm/symbols/names';
import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { locateWord, opaqueSources } from '../../../../src/spring/project/opaque-sources';
import { moduleDescriptors } from '../../../../src/spring/safety/class-path';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';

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
  const mention = codebase.setup.foreign.of(type.binaryName).find(({ kind }) => kind === 'code');
  if (mention) {
    return obstacle('other-language', `Code in another JVM language may create or extend ${type.name}.`, mention);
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
