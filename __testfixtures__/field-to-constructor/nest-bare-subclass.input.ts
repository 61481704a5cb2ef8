import { Inject, Injectable } from '@nestjs/common';

@Injectable()
export class Log {}

@Injectable()
export class Stock {}

@Injectable()
export class Mailer {}

abstract class Audited {
  @Inject(Log) protected log!: Log;
}

@Injectable()
export class Orders extends Audited {
  @Inject() private mailer!: Mailer;

  constructor(
    // Would get a Log if it kept the first place.
    private stock: Stock,
  ) {
    super();
  }
}

@Injectable()
export class Returns extends Audited {}
