import { worker } from 'workerpool';
import { type FileFacts, readFacts } from './syntax/java-text';

worker({
  read: (texts: readonly string[], eagerAnnotations: ReadonlySet<string>): FileFacts[] =>
    texts.map((text) => readFacts(text, eagerAnnotations)),
});
