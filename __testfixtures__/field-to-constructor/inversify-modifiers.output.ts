import { inject, injectable, multiInject, named, optional, tagged } from 'inversify';

export const Gateway = Symbol('Gateway');
export const Rule = Symbol('Rule');

@injectable()
export class Stock {}

@injectable()
export class Checkout {
  private total = 0;

  constructor(
    /**
     * What is on the shelves.
     */
    @inject(Stock) private readonly stock: Stock,
    // Tried first.
    @inject(Gateway) @named('card') readonly card: string,
    @inject(Gateway) @tagged('speed', 'slow') public transfer: string, // for large sums
    @multiInject(Rule)
    // One for each country.
    private rules: string[],
    @inject('banner') @optional() protected banner?: string,
    @inject('retries') @optional() public retries: number = 3,
  ) {}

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
