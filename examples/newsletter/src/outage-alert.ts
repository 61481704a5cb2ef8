import { inject, injectable, injectFromBase, multiInject } from 'inversify';
import { Campaign } from './campaign';
import { Channel } from './channels';

@injectable()
@injectFromBase()
export class OutageAlert extends Campaign {
  @inject('urgent')
  private readonly channel!: Channel;

  constructor(@multiInject('on-call') private readonly onCall: string[]) {
    super();
  }

  run(): string[] {
    return this.onCall.map((address) => this.channel.send(address, this.templates.render('Delivery is down')));
  }
}
