import type { Reason } from './reason';

export const TYPESCRIPT_REASONS = {} as const satisfies Record<string, Reason>;
