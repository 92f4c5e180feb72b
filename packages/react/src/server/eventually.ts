/** A value now or later. Icons stay synchronous unless something in them is async. */
export type Eventually<Value> = Value | Promise<Value>;

export function after<Value, Result>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function all<Value>(values: Eventually<Value>[]): Eventually<Value[]> {
  return values.some((value) => value instanceof Promise)
    ? Promise.all(values)
    : (values as Value[]);
}
