import { Inject, Provide } from '@midwayjs/core';

export interface Sender {
  channel: string;
}

@Provide()
export class Templates {}

@Provide('sms')
export class SmsSender implements Sender {
  channel = 'sms';
}

@Provide()
export class MailSender implements Sender {
  channel = 'mail';
}

@Provide()
export class Notifier {
  greet(name: string): string {
    return name;
  }

  constructor(
    @Inject() public templates: Templates,
    @Inject('mailSender') public mailSender: Sender,
    @Inject('sms') public urgent: Sender,
  ) {}
}

@Provide()
export class Digest {
  constructor(
    @Inject() readonly templates: Templates,
    @Inject() public notifier: Notifier,
  ) {}
}

@Provide()
export class WeeklyDigest extends Digest {
  constructor(
    @Inject() templates: Templates,
    @Inject() notifier: Notifier,
    @Inject('sms') public reminder: Sender,
  ) {
    super(templates, notifier);
  }
}
