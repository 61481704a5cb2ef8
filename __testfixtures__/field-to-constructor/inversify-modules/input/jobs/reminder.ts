import { inject, injectable } from '../di';
import { Job } from '../job';
import { Mailer } from '../services';

@injectable()
export class Reminder extends Job {
  @inject(Mailer) readonly mailer!: Mailer;
}
