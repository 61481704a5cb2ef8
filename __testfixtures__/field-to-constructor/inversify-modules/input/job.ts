import { inject, injectable, named } from './di';
import { Log, Region, TOKENS } from './services';

@injectable()
export abstract class Job {
  @inject(Log) protected readonly log!: Log;
  @inject(TOKENS.region) @named('home') protected readonly region!: Region;
}
