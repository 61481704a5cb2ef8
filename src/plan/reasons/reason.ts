export interface Reason {
  /** A heading for all skips with this code. */
  readonly title: string;
  /** What the user can do about it. */
  readonly next: string;
  /** The member is right as it is, so reports fold these skips into one line. */
  readonly nothingToDo?: true;
}
