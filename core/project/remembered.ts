/** `work`, done once for each object and kept for as long as that object is. Its input must never change in place. */
export function remembered<Input extends object, Result extends object>(work: (input: Input) => Result) {
  const results = new WeakMap<Input, Result>();
  return (input: Input): Result => {
    const result = results.get(input) ?? work(input);
    results.set(input, result);
    return result;
  };
}
