/** `work`, done once for each key. All is forgotten once `limit` keys are known. */
export function remembered<Key, Value>(limit: number, work: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value !== undefined) return value;
    if (known.size >= limit) known.clear();
    known.set(key, (value = work(key)));
    return value;
  };
}
