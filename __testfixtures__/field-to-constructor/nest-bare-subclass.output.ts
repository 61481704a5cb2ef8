import { Inject, Injectable } from '@nestjs/common';

@Injectable()
export class Log {}

@Injectable()
export class Stock {}

@Injectable()
export class Mailer {}

abstract class Audited {
  constructor(@Inject(Log) protected log: Log) {}
}

@Injectable()
export class Orders extends Audited {
  constructor(
    @Inject(Log) log: Log,
    // Would get a Log if it kept the first place.
    private stock: Stock,
    @Inject() private mailer: Mailer,
  ) {
    super(log);
  }
}

@Injectable()
export class Returns extends Audited {}
