/** Neither the caller who gave a value, nor one who is shown it later, can change a market by it. */
export function frozenCopy<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopy)) as Value;
  const given = Object.entries(value).filter(([, field]) => field !== undefined);
  const fields = given.map(([key, field]) => [key, frozenCopy<unknown>(field)]);
  return Object.freeze(Object.fromEntries(fields)) as Value;
}
