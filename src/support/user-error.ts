/** A mistake or an obstacle that the user can mend: shown as its message alone, with exit 2. */
export class UserError extends Error {
  override readonly name = 'UserError';
}
