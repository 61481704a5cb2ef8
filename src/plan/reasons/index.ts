import { JAVA_REASONS } from './java';
import { SHARED_REASONS } from './shared';
import { TYPESCRIPT_REASONS } from './typescript';

/** Every skip code. Codes are public: add to them, never rename one. */
export const REASONS = { ...SHARED_REASONS, ...JAVA_REASONS, ...TYPESCRIPT_REASONS } as const;

export type SkipCode = keyof typeof REASONS;
