import { forwardRef, Inject, Injectable, Optional } from '@nestjs/common';

@Injectable()
export class Prices {}

@Injectable()
export class Orders {
  @Inject()
  private readonly prices!: Prices;

  @Optional()
  @Inject('CURRENCY')
  readonly currency: string = 'EUR';

  @Inject(forwardRef(() => Invoices))
  readonly invoices!: object;

  quote(): Prices {
    return this.prices;
  }
}

@Injectable()
export class Invoices {
  @Inject(forwardRef(() => Orders))
  readonly orders!: Orders;

  @Inject('PREFIX') readonly prefix!: string;

  constructor(readonly prices: Prices) {}
}

export const constants = [{ token: 'PREFIX', value: 'INV' }];
