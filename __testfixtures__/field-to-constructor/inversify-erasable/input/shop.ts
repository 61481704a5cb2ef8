import { inject, injectable, optional } from 'inversify';

@injectable()
export class Stock {}

@injectable()
export class Cart {
  /** Checked on every change. */
  @inject(Stock)
  private readonly stock!: Stock;

  @inject('limit') @optional() readonly limit: number = 20;

  check(): Stock {
    return this.stock;
  }
}

@injectable()
export class Till {
  @inject(Cart) readonly cart!: Cart;
  readonly opened: boolean;

  constructor() {
    this.opened = true;
  }
}
