import { MANY_DEPENDENCIES } from '../../src/plan/project';

/** What to say of a class whose constructor ends up with many parameters. */
export function crowdedNote(className: string, parameters: number): string | undefined {
  return parameters > MANY_DEPENDENCIES
    ? `${className} gets a constructor with ${parameters} parameters. Split it, or leave it with --max-parameters.`
    : undefined;
}
