import type { Result } from '../src/commands/results/result';
import { createStyle, printable, type Style } from '../src/report/style';
import { warningsOf } from '../src/report/words';

const ERASE_LINE = '\r\x1b[K';

/** Results go to stdout; progress, warnings and errors go to stderr. */
export class Terminal {
  style: Style = createStyle(isColoured(process.stdout));
  private alerts: Style = createStyle(isColoured(process.stderr));
  private showsProgress = false;

  constructor(onBrokenOutput: () => void) {
    // A reader that has seen enough, such as `head`, is no failure.
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE') return;
      this.error(`Cannot write the output: ${error.message}`);
      onBrokenOutput();
    });
    process.stderr.on('error', () => {});
  }

  /** Overrides what the environment says. */
  useColour(coloured: boolean): void {
    this.style = this.alerts = createStyle(coloured);
  }

  /** One line that each call replaces, and only on a terminal. */
  readonly progress = (activity: string | undefined): void => {
    if (this.showsProgress) process.stderr.write(ERASE_LINE);
    this.showsProgress = activity !== undefined && isLive(process.stderr);
    if (!this.showsProgress) return;
    process.stderr.write(this.alerts.faint(`${activity}...`.slice(0, (process.stderr.columns || 80) - 1)));
  };

  print(text: string): void {
    this.progress(undefined);
    process.stdout.write(text);
  }

  /** Prints the result as JSON or as `render` words it. Its warnings come last, where they are seen. */
  report(result: Result, format: string, render: () => string): void {
    this.print(format === 'json' ? `${JSON.stringify(result, null, 2)}\n` : render());
    for (const text of warningsOf(result)) this.say(`${this.alerts.notice('warning:')} ${printable(text)}`);
  }

  inform(text: string): void {
    this.say(printable(text));
  }

  /** The message may end with the output of another program, so its line breaks and tabs stay. */
  error(message: string): void {
    this.say(`${this.alerts.bad('error:')} ${message.trimEnd().split(/\r?\n/).map(printable).join('\n')}`);
  }

  private say(line: string): void {
    this.progress(undefined);
    process.stderr.write(`${line}\n`);
  }
}

function isLive(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

function isColoured(stream: NodeJS.WriteStream): boolean {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  return FORCE_COLOR && !NO_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isLive(stream);
}
