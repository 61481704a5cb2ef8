import { injectable } from 'inversify';

@injectable()
export class Subscribers {
  readonly addresses = ['reader@example.com', 'archive@example.org'];
}
