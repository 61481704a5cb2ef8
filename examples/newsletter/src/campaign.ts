import { inject, injectable } from 'inversify';
import { Templates } from './templates';

@injectable()
export abstract class Campaign {
  @inject(Templates)
  protected readonly templates!: Templates;

  abstract run(): string[];
}
