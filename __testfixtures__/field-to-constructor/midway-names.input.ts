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

  @Inject()
  templates!: Templates;

  @Inject()
  mailSender!: Sender;

  @Inject('sms')
  urgent!: Sender;
}

@Provide()
export class Digest {
  @Inject()
  notifier!: Notifier;

  constructor(@Inject() readonly templates: Templates) {}
}

@Provide()
export class WeeklyDigest extends Digest {
  @Inject('sms')
  reminder!: Sender;
}
