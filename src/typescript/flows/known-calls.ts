import { RESULT } from '../syntax/flow-facts';

// What code that has no source in the project is known to do with a class.

/** Libraries that create no class that they are given, or that are containers or their parts. */
export const HARMLESS_LIBRARY =
  /^(?:node:|@(?:nestjs|midwayjs|malagu|celljs|inversifyjs|jest|golevelup|theia)\/|inversify|(?:assert|util|chai|sinon|vitest|expect|ts-mockito|jest-mock-extended|reflect-metadata)(?:\/|$))/;

/** Where the receiver is not known, these are taken for a container's methods or a test's assertions. */
export const CONTAINER_METHOD =
  /^(?:(?:un|re)?bind(?:Sync)?|to|to(?:Service|ConstantValue|Constructor)|is(?:Current)?Bound\w*|get(?:Async|All|Named|Tagged|Bean)?|resolve|instanceOf|toBeInstanceOf)$/;

/** Helpers such as `distinctAdd(list, value)` or `remove(list, value)`, which only keep or look at a value. */
export const COLLECTION_HELPER = /^(?:(?:distinct|flat)?(?:add|push)|insert|remove|pull|without|includes|contains)$/i;

/** Whether a library's function may create a class that it is given. */
export function mayCreate(name: string, isMethod: boolean): boolean {
  const onlyLooks = /^(?:is|has)(?:[A-Z]|$)|^(?:log|debug|info|warn|error)$/.test(name);
  return !onlyLooks && !CONTAINER_METHOD.test(name) && (isMethod || !COLLECTION_HELPER.test(name));
}

/**
 * Whether a container hands a value out as it is. `how` is the binding's method or key, and `steps` lead from what that
 * is given to the value.
 */
export function bindsAsValue(how: string, steps: readonly string[]): boolean {
  if (/^(?:toConstantValue|toConstructor|toFunction|useValue|registerObject)$/.test(how)) return steps.length === 0;
  return steps.join() === RESULT && /^(?:toDynamicValue|toResolvedValue|useFactory)$/.test(how);
}
