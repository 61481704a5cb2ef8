import { worker } from 'workerpool';
import { type FileFacts, readFacts } from '../jvm/java/java-file';
import { loadJavaParser } from '../jvm/java/syntax/parser';
import { mattersToSpring } from './relevance';

worker({
  async read(texts: readonly string[]): Promise<FileFacts[]> {
    const parser = await loadJavaParser();
    return texts.map((text) => readFacts(parser, text, mattersToSpring));
  },
});
