import { inject, injectable } from 'inversify';
import { Till } from './shop';

@injectable()
export class Report {
  @inject(Till) till;

  print() {
    return this.till;
  }
}
