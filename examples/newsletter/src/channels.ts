import { injectable } from 'inversify';

export const Channel = Symbol('Channel');

export interface Channel {
  send(address: string, text: string): string;
}

@injectable()
export class MailChannel implements Channel {
  send(address: string, text: string): string {
    return `mail to ${address}: ${text}`;
  }
}

@injectable()
export class PagerChannel implements Channel {
  send(address: string, text: string): string {
    return `page ${address}: ${text}`;
  }
}
