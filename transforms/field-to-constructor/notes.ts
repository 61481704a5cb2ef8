const MOST_WITHOUT_NOTE = 10;

/** What to say of a class whose constructor ends up with many parameters. */
export function crowdedNote(className: string, parameters: number): string | undefined {
  return parameters > MOST_WITHOUT_NOTE
    ? `${className} gets a constructor with ${parameters} parameters. Split it, or leave it with --max-parameters.`
    : undefined;
}
