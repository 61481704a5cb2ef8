import { inject, injectable } from 'inversify';
import { Till } from './shop';

@injectable()
export class Report {
  till;

  constructor(@inject(Till) till) {
    this.till = till;
  }

  print() {
    return this.till;
  }
}
