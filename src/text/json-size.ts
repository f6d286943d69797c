// Looks at JSON before `JSON.parse` does, to which a short text may be a great deal of memory.

/** `values` are commas and containers together, and `keys` are those of one object. */
type Measure = 'depth' | 'values' | 'commas' | 'containers' | 'keys';

/** The first of the limits that the text goes over. It need not be valid. */
export function excessIn<M extends Measure>(json: string, limits: Record<M, number>): M | undefined;
export function excessIn(
  json: string,
  limits: Partial<Record<Measure, number>>,
): string | undefined {
  const isOver = (count: number, limit = Infinity): boolean => count > limit;
  let [commas, containers, keys, isInString] = [0, 0, 0, false];
  const keysOfEnclosing: number[] = [];
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += Number(character === '\\');
    else if (character === ']' || character === '}') keys = keysOfEnclosing.pop() ?? 0;
    else if (character === ':' && isOver(++keys, limits.keys)) return 'keys';
    else if (character === ',' || character === '[' || character === '{') {
      if (character === ',') commas++;
      else {
        containers++;
        keysOfEnclosing.push(keys);
        keys = 0;
      }
      if (isOver(keysOfEnclosing.length, limits.depth)) return 'depth';
      if (isOver(commas + containers, limits.values)) return 'values';
      if (isOver(commas, limits.commas)) return 'commas';
      if (isOver(containers, limits.containers)) return 'containers';
    }
  }
  return undefined;
}
