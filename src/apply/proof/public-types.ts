// The API's declarations include this file, so it imports nothing that needs Node's types.

export interface RunLimits {
  /** The seconds after which a run of the command is ended and counts as failed. */
  readonly timeout?: number;
  /** End the command once its Spring contexts have started, for a server that does not end by itself. */
  readonly untilStarted?: boolean;
}

/**
 * Why the records say nothing about a change: no context created its class, it holds null or a value that is no bean,
 * or the command ran the same class file as before.
 */
export type UnseenReason = 'not-created' | 'no-bean' | 'not-rebuilt';
