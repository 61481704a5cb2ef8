import { inject, injectable, named } from '../di';
import { Job } from '../job';
import { Log, Mailer, Region, TOKENS } from '../services';

@injectable()
export class Reminder extends Job {
  constructor(
    @inject(Log) log: Log,
    @inject(TOKENS.region) @named('home') region: Region,
    @inject(Mailer) readonly mailer: Mailer,
  ) {
    super(log, region);
  }
}
