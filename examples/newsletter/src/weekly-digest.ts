import { inject, injectable, injectFromBase, named } from 'inversify';
import { Campaign } from './campaign';
import { Channel } from './channels';
import { Subscribers } from './subscribers';

@injectable()
@injectFromBase()
export class WeeklyDigest extends Campaign {
  @inject(Subscribers)
  private readonly subscribers!: Subscribers;

  /** Digests are never urgent. */
  @inject(Channel)
  @named('mail')
  private readonly channel!: Channel;

  run(): string[] {
    const text = this.templates.render('This week');
    return this.subscribers.addresses.map((address) => this.channel.send(address, text));
  }
}
