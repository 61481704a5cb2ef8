import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { workerScript } from '../../support/assets';
import { mapDefined } from '../../support/collections';
import { lazily } from '../../support/lazily';
import type { Workspace } from '../../workspace/workspace';
import type { Build } from '../modules/model';
import { loadJavaParser } from './grammar/parser';
import { SyntaxTrees } from './grammar/syntax-tree';
import { JavaFile } from './java-file';
import { type FileFacts, readFacts } from './syntax/java-text';

/** Up to this many files, all are parsed: it costs little, and names every file with a faulty declaration. */
const SMALL_PROJECT = 600;
/** A thread must start and warm up, which takes as long as reading about this many files. */
const FILES_PER_THREAD = 10_000;
const MAX_THREADS = 8;
const BATCH_SIZE = 250;

export interface Reading {
  readonly workspace: Workspace;
  readonly build: Build;
  /** A file with an annotation of one of these simple names is parsed at once, and any other when something asks. */
  readonly eagerAnnotations: ReadonlySet<string>;
  /** The main one included. The result does not depend on it. */
  readonly threads?: number;
}

export async function readSources({ workspace, build, eagerAnnotations, threads }: Reading): Promise<JavaFile[]> {
  const trees = new SyntaxTrees(await loadJavaParser());
  const sources = mapDefined(workspace.paths, (path) => {
    const text = path.endsWith('.java') ? workspace.read(path, build.moduleOf(path).encoding) : undefined;
    return text === undefined ? undefined : { path, text };
  });
  const texts = sources.map(({ text }) => text);
  const readHere = (text: string): FileFacts => readFacts(text, eagerAnnotations);
  const wanted = threads ?? Math.min(Math.floor(texts.length / FILES_PER_THREAD), availableParallelism(), MAX_THREADS);
  const facts = wanted > 1 ? await readInParallel(texts, wanted - 1, eagerAnnotations, readHere) : texts.map(readHere);

  const files = sources.map(({ path, text }, index) => new JavaFile(path, text, facts[index]!, trees));
  if (files.length <= SMALL_PROJECT) for (const file of files) file.parse();
  return files;
}

async function readInParallel(
  texts: readonly string[],
  workers: number,
  eagerAnnotations: ReadonlySet<string>,
  readHere: (text: string) => FileFacts,
): Promise<FileFacts[]> {
  const workerpool = lazily.workerpool();
  const pool = workerpool.pool(workerScript(__dirname, 'source-worker.js'), {
    maxWorkers: workers,
    workerType: 'thread',
  });
  const batches: FileFacts[][] = [];
  let next = 0;
  const drain = async (read: (batch: string[]) => PromiseLike<FileFacts[]>): Promise<void> => {
    while (next * BATCH_SIZE < texts.length) {
      const index = next++;
      batches[index] = await read(texts.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE));
    }
  };
  try {
    await Promise.all([
      ...Array.from({ length: workers }, () => drain((batch) => pool.exec('read', [batch, eagerAnnotations]))),
      // This thread reads too, and pauses between batches to hand the workers their next.
      drain(async (batch) => nextTurn(batch.map(readHere))),
    ]);
  } finally {
    await pool.terminate();
  }
  return batches.flat();
}
