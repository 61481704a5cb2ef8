import { injectable } from '../di';
import { Job } from '../job';

@injectable()
export class Cleanup extends Job {
  readonly startedAt: number;

  constructor() {
    super();
    this.startedAt = 0;
  }
}

@injectable()
export class DeepCleanup extends Cleanup {}
