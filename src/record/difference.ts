export interface RecordDifference {
  readonly kind: 'context' | 'bean' | 'proxy' | 'field';
  readonly message: string;
  /** The binary names of the classes that could have caused it, the likeliest first. */
  readonly classes: readonly string[];
  /** A field of the first class. */
  readonly field?: string;
}
