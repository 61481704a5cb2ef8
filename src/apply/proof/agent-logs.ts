import { closeSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { type BeanRecord, RECORD_FORMAT, RECORD_VERSION, type RecordedBean } from '../../record/format';
import { append, compareText } from '../../support/collections';

/** A line that recorder/ writes. Progress is that of a context or of a Spring Boot application, outside tests. */
type Entry =
  | { readonly context: number; readonly bean: RecordedBean }
  | { readonly progress: 'starting' | 'started' | 'failed' }
  | { readonly fault: string };

/** A web application starts its contexts one after another, with a short pause between them. */
const QUIET_MS = 2000;

/** Follows the logs that the agents of one run write, one for each JVM. */
export class AgentLogs {
  /** What the recorder could not read. */
  readonly faults = new Set<string>();
  private readonly bytesRead = new Map<string, number>();
  private readonly contexts = new Map<string, RecordedBean[]>();
  private readonly starting = new Map<string, number>();
  private last?: { readonly progress: string; readonly at: number };

  constructor(private readonly folder: string) {}

  /** Whether something has started or failed to, and nothing else is on its way. */
  hasSettled(): boolean {
    this.readOn();
    const isBusy = [...this.starting.values()].some((count) => count > 0);
    return !!this.last && !isBusy && performance.now() - this.last.at > QUIET_MS;
  }

  get hasFailedToStart(): boolean {
    return this.last?.progress === 'failed';
  }

  /** The contexts are sorted, so that two runs that found the same give the same file. */
  record(): BeanRecord {
    this.readOn();
    const contexts = [...this.contexts.values()]
      .map((beans) => [...new Map(beans.map((bean) => [bean.name, bean])).values()])
      .map((beans) => ({ beans, key: JSON.stringify(beans) }))
      .sort((left, right) => compareText(left.key, right.key));
    return { format: RECORD_FORMAT, version: RECORD_VERSION, contexts: contexts.map(({ beans }) => ({ beans })) };
  }

  private readOn(): void {
    for (const name of readdirSync(this.folder).filter((file) => file.endsWith('.jsonl'))) {
      for (const line of this.newLines(name)) this.add(name, JSON.parse(line) as Entry);
    }
  }

  private add(log: string, entry: Entry): void {
    if ('bean' in entry) append(this.contexts, `${log} ${entry.context}`, entry.bean);
    else if ('fault' in entry) this.faults.add(entry.fault);
    else {
      this.starting.set(log, (this.starting.get(log) ?? 0) + (entry.progress === 'starting' ? 1 : -1));
      this.last = { progress: entry.progress, at: performance.now() };
    }
  }

  /** The last line may be half written. */
  private newLines(name: string): string[] {
    const start = this.bytesRead.get(name) ?? 0;
    const descriptor = openSync(join(this.folder, name), 'r');
    try {
      const bytes = Buffer.alloc(fstatSync(descriptor).size - start);
      readSync(descriptor, bytes, 0, bytes.length, start);
      const end = bytes.lastIndexOf('\n') + 1;
      this.bytesRead.set(name, start + end);
      return bytes.toString('latin1', 0, end).split('\n').slice(0, -1);
    } finally {
      closeSync(descriptor);
    }
  }
}
