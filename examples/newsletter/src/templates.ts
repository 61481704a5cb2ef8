import { inject, injectable, optional } from 'inversify';

@injectable()
export class Templates {
  @inject('signature')
  @optional()
  private readonly signature: string = 'the editors';

  render(headline: string): string {
    return `${headline} (from ${this.signature})`;
  }
}

/** The editor's preview needs no container. */
export function preview(headline: string): string {
  return new Templates().render(headline);
}
