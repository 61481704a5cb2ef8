/** How a list is wrapped when it is too long for its line. */
export interface Wrapping {
  /** `aligned` lines the items up with the first. The others use the continuation indent. */
  readonly start: 'aligned' | 'same-line' | 'next-line';
  /** `all-or-one` keeps the items together if one line holds them all, and else gives each its own. */
  readonly packing: 'fill' | 'one-per-line' | 'all-or-one';
}

/** Choices of layout, as settings state them or as code shows them. What is left open is undefined. */
export interface Preferences extends Partial<Wrapping> {
  readonly width?: number;
  /** The further indentation of a wrapped line, in columns. */
  readonly continuation?: number;
  readonly finalParameters?: boolean;
  /** Whether a blank line between members has their indentation. */
  readonly indentsBlankLines?: boolean;
}

/** Which methods a check wants a Javadoc comment on. */
export interface JavadocRule {
  readonly onConstructors: boolean;
  readonly onMethods: boolean;
  /** Such as `public`. Package access is ''. */
  readonly accesses: readonly string[];
  /** A body of up to this many lines needs none. */
  readonly freeLines: number;
  /** The simple names of the annotations that excuse a method. */
  readonly excuses: readonly string[];
}

/** The ways of a formatter that no setting of Checkstyle or an editor has. */
export interface FormatterWays {
  readonly argumentWrapping: Wrapping;
  /** Whether it lays a whole list out anew, whatever line breaks it had. */
  readonly reflows: boolean;
  /** Whether it lets a line grow too long rather than break a parameter or give up an alignment. */
  readonly overflows: boolean;
  /** Whether `throws` starts a line whenever the parameters are wrapped. */
  readonly wrapsThrows: boolean;
  /** When an assigned call that is too long starts on a new line: always, or if that spares wrapping its arguments. */
  readonly wrapsValue?: 'always' | 'if-enough';
}

/** What a project's settings ask of one file. */
export interface StyleRules extends Preferences {
  readonly usesTabs?: boolean;
  /** The columns of one level of indentation. */
  readonly indentSize?: number;
  readonly tabWidth?: number;
  readonly formatter?: FormatterWays;
  /** The least indentation of a wrapped line and of a wrapped `throws`, in columns, or with `isExact` the only one. */
  readonly indentCheck?: { readonly wrapped: number; readonly throws: number; readonly isExact: boolean };
  readonly javadoc?: JavadocRule;
  /** Whether a Javadoc comment must have a `@param` line for each parameter. */
  readonly paramTags?: boolean;
  /** Whether a constructor's parameter must not have the name of a field. */
  readonly forbidsHiding?: boolean;
  /** The most parameters that pass the build. */
  readonly maxParameters?: { readonly inConstructor?: number; readonly inMethod?: number };
  /** Whether a variable that is not final must be used soon after it is declared. */
  readonly wantsPromptUse?: boolean;
  /** What no line may match. */
  readonly forbidden?: readonly RegExp[];
}

/** For each key, the first value that is defined. */
export function firstOfEach<Settings extends object>(all: readonly Settings[]): Settings {
  const first: Partial<Settings> = {};
  for (const one of all) for (const key in one) if (one[key] !== undefined) first[key] ??= one[key];
  return first as Settings;
}

const MOST_COLUMNS = 100_000;

/** A setting that counts something. Anything else is left open. */
export function wholeNumber(value: unknown, least = 1): number | undefined {
  const number = /^-?\d+$/.test(String(value).trim()) ? Number(value) : NaN;
  return number >= least && number <= MOST_COLUMNS ? number : undefined;
}
