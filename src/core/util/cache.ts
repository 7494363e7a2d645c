/**
 * A slice keeps all of the text that it was cut from alive, so one that is to be kept is copied.
 * The copy is the name of a property, of which the runtime has only one. With any other copy that
 * is later used as such a name, optimised code in Node 20 now and then finds `name === "http"` false.
 */
export function copyOf(slice: string): string {
  return Object.keys({ __proto__: null, [[...slice].join("")]: 0 })[0];
}

/** Remembers the last `limit` results of `compute`, which never returns `undefined`. */
export function cached<K extends string | number, V>(
  limit: number,
  compute: (key: K) => V,
): (key: K) => V {
  const results = new Map<K, V>();
  let lastKey: K | undefined;
  let lastResult: V;

  function add(given: K): V {
    const key = typeof given === "string" ? (copyOf(given) as K) : given;
    const result = compute(key);
    if (results.size >= limit) results.delete(results.keys().next().value as K);
    results.set(key, result);
    return result;
  }

  return (key: K): V => {
    if (key !== lastKey) {
      const known = results.get(key);
      lastResult = known === undefined ? add(key) : known;
      lastKey = key;
    }
    return lastResult;
  };
}

/** Puts off `compute` until its result is first wanted. */
export function lazy<V>(compute: () => V): () => V {
  let result: V | undefined;
  return (): V => (result ??= compute());
}
