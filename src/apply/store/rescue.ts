import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cannotWrite, replaceFile } from './replace-files';
import { STATE_FOLDER } from './state-folder';

/** Keeps a copy of content that may be somebody's work, before it is overwritten. */
export class Rescue {
  private readonly folder = `${STATE_FOLDER}/rescued-${new Date().toISOString().replaceAll(':', '-')}`;
  private isUsed = false;

  constructor(private readonly root: string) {}

  /** A sentence for the user, once there is a copy. */
  get note(): string | undefined {
    return this.isUsed ? `Files that something else changed meanwhile were copied to ${this.folder}.` : undefined;
  }

  async keep(path: string, bytes: Buffer): Promise<void> {
    let copy = `${this.folder}/${path}`;
    for (let version = 2; existsSync(join(this.root, copy)); version++) copy = `${this.folder}/${path}.${version}`;
    try {
      mkdirSync(dirname(join(this.root, copy)), { recursive: true });
    } catch (error) {
      throw cannotWrite(copy, error);
    }
    await replaceFile(this.root, copy, bytes);
    this.isUsed = true;
  }
}
