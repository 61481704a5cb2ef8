export function digits(amount: number): string {
  // toLocaleString would load ICU's tables, which takes longer than a small report.
  return String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** Such as "1 file" or "2,500 files". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${digits(amount)} ${amount === 1 ? noun : plural}`;
}

const MOST_NAMED = 5;

/** The first few names, and how many more there are. */
export function someOf(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function where({ file, line }: { readonly file: string; readonly line: number }): string {
  return `${file}:${line}`;
}

/** The full name without its package, as in `Orders.payment` or `Outer.Inner`. */
export function shortName(place: { readonly class: string; readonly member: string; readonly file?: string }): string {
  // A change to a whole file has the file's name as its class.
  if (place.file?.endsWith(place.class) && !place.member) return place.class;
  const className = place.class.replace(/^(?:[a-z_][\w$]*\.)+/, '');
  return place.member ? `${className}.${place.member}` : className;
}
