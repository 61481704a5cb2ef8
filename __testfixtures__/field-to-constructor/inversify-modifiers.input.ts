import { inject, injectable, multiInject, named, optional, tagged } from 'inversify';

export const Gateway = Symbol('Gateway');
export const Rule = Symbol('Rule');

@injectable()
export class Stock {}

@injectable()
export class Checkout {
  /**
   * What is on the shelves.
   */
  @inject(Stock)
  private readonly stock!: Stock;

  @inject('banner') @optional() protected banner?: string;

  // Tried first.
  @inject(Gateway) @named('card') readonly card!: string;
  @inject(Gateway) @tagged('speed', 'slow') transfer!: string; // for large sums

  @inject('retries')
  @optional()
  retries: number = 3;

  @multiInject(Rule)
  // One for each country.
  private rules!: string[];

  private total = 0;

  describe(): unknown[] {
    return [this.stock, this.rules, this.total];
  }
}

export const constants = [
  { token: Gateway, value: 'card gateway', name: 'card' },
  { token: Gateway, value: 'bank gateway', tag: ['speed', 'slow'] },
  { token: Rule, value: 'vat' },
  { token: Rule, value: 'duty' },
];
