import { inject, injectable, optional } from 'inversify';

@injectable()
export class Stock {}

@injectable()
export class Cart {
  /** Checked on every change. */
  private readonly stock: Stock;

  readonly limit: number;

  constructor(
    @inject(Stock) stock: Stock,
    @inject('limit') @optional() limit: number = 20,
  ) {
    this.stock = stock;
    this.limit = limit;
  }

  check(): Stock {
    return this.stock;
  }
}

@injectable()
export class Till {
  readonly cart: Cart;
  readonly opened: boolean;

  constructor(@inject(Cart) cart: Cart) {
    this.cart = cart;
    this.opened = true;
  }
}
