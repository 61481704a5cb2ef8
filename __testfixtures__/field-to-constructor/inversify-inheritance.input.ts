import { inject, injectable, injectFromBase, optional, unmanaged } from 'inversify';

@injectable()
export class Log {}

@injectable()
export class Mailer {}

@injectable()
export class Store<Row> {
  rows: Row[] = [];
}

@injectable()
export abstract class Job<Row> {
  @inject(Log) protected readonly log!: Log;
  @inject(Store) protected readonly store!: Store<Row>;

  constructor(@unmanaged() readonly retries?: number) {}
}

@injectable()
@injectFromBase()
export class Cleanup extends Job<string> {}

@injectable()
@injectFromBase()
export class Reminder extends Job<Date> {
  @inject(Mailer) private readonly mailer!: Mailer;

  send(): Mailer {
    return this.mailer;
  }
}

@injectable()
@injectFromBase()
export class Backup extends Job<string | number> {
  @inject('target') @optional() target?: string;

  constructor() {
    super(5);
  }
}
