import { JavaFile, readFacts } from '../java/java-file';
import { loadJavaParser } from '../java/syntax/parser';
import { mattersToSpring } from './codebase';
import type { Surroundings } from './surroundings';

export async function readSources({ workspace, build }: Surroundings): Promise<JavaFile[]> {
  const parser = await loadJavaParser();
  return workspace.paths.flatMap((path) => {
    const text = path.endsWith('.java') ? workspace.read(path, build.moduleOf(path).encoding) : undefined;
    return text === undefined ? [] : [new JavaFile(parser, path, text, readFacts(parser, text, mattersToSpring))];
  });
}
