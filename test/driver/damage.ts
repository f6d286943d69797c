import fc from 'fast-check';

/** Every path to a value inside a message. */
function pathsOf(value, path = []) {
  if (typeof value !== 'object') return [path];
  return [path, ...Object.entries(value).flatMap(([key, item]) => pathsOf(item, [...path, key]))];
}

const NUMBERS = ['0', '-0', '-1', '0.5', '1.0', `0.${'0'.repeat(90)}1`, '9'.repeat(100)];
const NEAR_MISSES = [undefined, '', '1e3', '.5', ' 1', '9'.repeat(101), 'auction', 'continuous'];

/** The messages, with one or two values replaced or left out. Their ids stay. */
export function damaged(messages) {
  const places = messages.flatMap((message, index) =>
    pathsOf(message)
      .filter((path) => path.length > 0 && path[0] !== 'id')
      .map((path) => [index, ...path]),
  );
  const value = fc.oneof(
    { arbitrary: fc.constantFrom(...NUMBERS), weight: 4 },
    { arbitrary: fc.constantFrom(...NEAR_MISSES), weight: 2 },
    { arbitrary: fc.jsonValue({ maxDepth: 2 }), weight: 1 },
  );
  const damage = fc.tuple(fc.constantFrom(...places), value);
  return fc.array(damage, { minLength: 1, maxLength: 2 }).map((damages) => {
    const copy = structuredClone(messages);
    for (const [path, to] of damages) {
      const parent = path.slice(0, -1).reduce((item, key) => item?.[key], copy);
      if (parent && typeof parent === 'object') parent[path.at(-1)] = structuredClone(to);
    }
    return JSON.parse(JSON.stringify(copy));
  });
}
