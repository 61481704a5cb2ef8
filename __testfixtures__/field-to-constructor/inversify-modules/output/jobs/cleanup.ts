import { inject, injectable, named } from '../di';
import { Job } from '../job';
import { Log, Region, TOKENS } from '../services';

@injectable()
export class Cleanup extends Job {
  readonly startedAt: number;

  constructor(
    @inject(Log) log: Log,
    @inject(TOKENS.region) @named('home') region: Region,
  ) {
    super(log, region);
    this.startedAt = 0;
  }
}

@injectable()
export class DeepCleanup extends Cleanup {}
