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
  constructor(
    @inject(Log) protected readonly log: Log,
    @inject(Store) protected readonly store: Store<Row>,
    @unmanaged() readonly retries?: number,
  ) {}
}

@injectable()
@injectFromBase()
export class Cleanup extends Job<string> {}

@injectable()
@injectFromBase()
export class Reminder extends Job<Date> {
  constructor(
    @inject(Log) log: Log,
    @inject(Store) store: Store<Date>,
    @inject(Mailer) private readonly mailer: Mailer,
  ) {
    super(log, store);
  }

  send(): Mailer {
    return this.mailer;
  }
}

@injectable()
@injectFromBase()
export class Backup extends Job<string | number> {
  constructor(
    @inject(Log) log: Log,
    @inject(Store) store: Store<string | number>,
    @inject('target') @optional() public target?: string,
  ) {
    super(log, store, 5);
  }
}
