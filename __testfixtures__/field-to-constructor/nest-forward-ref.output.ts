import { forwardRef, Inject, Injectable, Optional } from '@nestjs/common';

@Injectable()
export class Prices {}

@Injectable()
export class Orders {
  constructor(
    @Inject() private readonly prices: Prices,
    @Inject(forwardRef(() => Invoices)) readonly invoices: object,
    @Optional() @Inject('CURRENCY') readonly currency: string = 'EUR',
  ) {}

  quote(): Prices {
    return this.prices;
  }
}

@Injectable()
export class Invoices {
  constructor(
    readonly prices: Prices,
    @Inject(forwardRef(() => Orders)) readonly orders: Orders,
    @Inject('PREFIX') readonly prefix: string,
  ) {}
}

export const constants = [{ token: 'PREFIX', value: 'INV' }];
