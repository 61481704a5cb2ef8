import { inject, injectable } from 'inversify';

const limit = 10;

@injectable()
export class Clock {}

@injectable()
export class Timer {
  @inject(Clock) readonly early?: Clock;
  // beanshift-ignore
  @inject(Clock) readonly kept!: Clock;
  @inject('limit') readonly limit!: number;

  readonly wasReady = this.isReady();
  readonly ceiling = limit;

  constructor(@inject(Clock) readonly moved: Clock) {}

  private isReady(): boolean {
    return this.early !== undefined;
  }
}

export const constants = [{ token: 'limit', value: 99 }];
