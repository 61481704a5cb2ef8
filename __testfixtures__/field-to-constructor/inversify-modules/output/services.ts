import { injectable } from './di';

export const TOKENS = { region: 'region' };

export type Region = string;

@injectable()
export class Log {}

@injectable()
export class Mailer {}

export const constants = [{ token: TOKENS.region, value: 'north', name: 'home' }];
