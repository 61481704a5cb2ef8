import { worker } from 'workerpool';
import { type FileFacts, readFacts } from './syntax/java-text';
import { loadJavaParser } from './syntax/parser';

worker({
  async read(texts: readonly string[], eagerAnnotations: ReadonlySet<string>): Promise<FileFacts[]> {
    const parser = await loadJavaParser();
    return texts.map((text) => readFacts(parser, text, eagerAnnotations));
  },
});
