/** A function's results, each computed on first use. For code that runs often: `cached` needs a closure at each call. */
export class Memo<Key, Value> {
  private readonly values = new Map<Key, Value>();

  constructor(private readonly compute: (key: Key) => Value) {}

  get(key: Key): Value {
    const known = this.values.get(key);
    if (known !== undefined || this.values.has(key)) return known as Value;
    const value = this.compute(key);
    this.values.set(key, value);
    return value;
  }
}

/** Something that never changes, so that whatever is derived from it can be kept. */
export abstract class Derivable {
  private readonly derived = new Memo((derive: (subject: never) => unknown) => derive(this as never));

  /** The one result of `derive` for this object. */
  once<Value>(derive: (subject: this) => Value): Value {
    return this.derived.get(derive) as Value;
  }
}
