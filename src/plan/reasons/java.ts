import type { Reason } from './reason';

export const JAVA_REASONS = {} as const satisfies Record<string, Reason>;
