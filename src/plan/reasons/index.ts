import { JAVA_REASONS } from './java';
import { SHARED_REASONS } from './shared';
import { TYPESCRIPT_REASONS } from './typescript';

/** The skip codes that several codemods share. Codes are public: add to them, never rename one. */
export const REASONS = { ...SHARED_REASONS, ...JAVA_REASONS, ...TYPESCRIPT_REASONS } as const;

/** A codemod with codes of its own adds an entry here, from its reasons.ts. */
export interface ReasonsByCodemod {
  common: typeof REASONS;
}

export type SkipCode = { [Name in keyof ReasonsByCodemod]: keyof ReasonsByCodemod[Name] }[keyof ReasonsByCodemod];
