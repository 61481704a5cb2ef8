import { createColors } from 'picocolors';

type Paint = (text: string) => string;

/** The roles that text can have in a terminal report. Each one also makes its text safe to print. */
export type Style = Record<'plain' | 'strong' | 'faint' | 'good' | 'bad' | 'notice' | 'place', Paint> & {
  readonly isColoured: boolean;
};

export function createStyle(coloured: boolean): Style {
  const colours = createColors(coloured);
  const safely =
    (paint: Paint): Paint =>
    (text) =>
      paint(printable(text));
  return {
    isColoured: coloured,
    plain: printable,
    strong: safely(colours.bold),
    faint: safely(colours.dim),
    good: safely(colours.green),
    bad: safely(colours.red),
    notice: safely(colours.yellow),
    place: safely(colours.cyan),
  };
}

// eslint-disable-next-line no-control-regex -- these are what it is there to find
const CONTROLS_BUT_LINE_FEED = /[\0-\x08\v-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const CONTROLS = new RegExp(`\\n|${CONTROLS_BUT_LINE_FEED.source}`, 'g');

/** Spells out characters with which source text could move the cursor, or reorder what a reviewer reads. */
export function printable(text: string): string {
  return text.replace(
    CONTROLS,
    (control) => `<U+${control.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`,
  );
}

/** The same for many lines, each of which then ends in a line feed alone. */
export function printableLines(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(CONTROLS_BUT_LINE_FEED, printable);
}
