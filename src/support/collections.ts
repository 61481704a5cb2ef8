/** One empty list for all, where millions would be made. */
export const NONE: readonly never[] = [];

export function append<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export function groupBy<Key, Value>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}

/** For code that runs often: the built-in `flatMap` and `flat` take ten times as long. */
export function flatMap<Item, Value>(items: Iterable<Item>, valuesOf: (item: Item) => Iterable<Value>): Value[] {
  const all: Value[] = [];
  for (const item of items) for (const value of valuesOf(item)) all.push(value);
  return all;
}

/** The results that are defined. */
export function mapDefined<Item, Value>(items: Iterable<Item>, valueOf: (item: Item) => Value | undefined): Value[] {
  const all: Value[] = [];
  for (const item of items) {
    const value = valueOf(item);
    if (value !== undefined) all.push(value);
  }
  return all;
}

export function unique<Value>(values: Iterable<Value>): Value[] {
  return [...new Set(values)];
}

interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The value that `cache` holds for `key`, computed on first use. */
export function cached<Key, Value>(cache: Store<Key, Value>, key: Key, compute: () => Value): Value {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as Value;
  const value = compute();
  cache.set(key, value);
  return value;
}

/** Code-unit order, which unlike `localeCompare` is the same on every machine. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** An array that grew by `push` keeps room for sixteen more. Over millions of short ones that is much of the heap. */
export function trimmed<Value>(values: readonly Value[]): readonly Value[] {
  return values.length === 0 ? NONE : values.slice();
}

/** The first result that is defined, without computing those after it. */
export function firstOf<Item, Result>(
  items: readonly Item[],
  find: (item: Item, index: number) => Result | undefined,
): Result | undefined {
  for (let index = 0; index < items.length; index++) {
    const result = find(items[index]!, index);
    if (result !== undefined) return result;
  }
  return undefined;
}
