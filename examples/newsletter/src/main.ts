import 'reflect-metadata';
import { Container } from 'inversify';
import { Channel, MailChannel, PagerChannel } from './channels';
import { OutageAlert } from './outage-alert';
import { Subscribers } from './subscribers';
import { Templates } from './templates';
import { WeeklyDigest } from './weekly-digest';

const container = new Container({ defaultScope: 'Singleton' });
container.bind(Channel).to(MailChannel).whenNamed('mail');
container.bind(Channel).to(PagerChannel).whenNamed('pager');
container.bind('urgent').to(PagerChannel);
container.bind('on-call').toConstantValue('operations');
container.bind(Subscribers).toSelf();
container.bind(Templates).toSelf();
container.bind(WeeklyDigest).toSelf();
container.bind(OutageAlert).toSelf();

console.log([...container.get(WeeklyDigest).run(), ...container.get(OutageAlert).run()].join('\n'));
