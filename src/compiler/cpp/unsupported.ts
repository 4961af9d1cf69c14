/** The parts of C++ that are left out, so that an error can name them. */
import { fail, type Position, type Token } from "../preprocess/token.ts";

const table = (features: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(
    Object.entries(features).flatMap(([feature, words]) => words.split(" ").map((word) => [word, feature])),
  );

export const UNSUPPORTED_KEYWORDS = table({
  exceptions: "try catch throw",
  "run-time type information": "typeid dynamic_cast",
  decltype: "decltype",
  static_assert: "static_assert",
  "namespaces other than std": "namespace",
});

const UNSUPPORTED_LIBRARY = table({
  "maps and sets": "map multimap unordered_map set multiset unordered_set bitset",
  "containers other than vector, string, stack and queue":
    "list forward_list deque priority_queue array valarray",
  tuples: "tuple make_tuple tie",
  "smart pointers": "unique_ptr shared_ptr make_unique make_shared",
  "function objects from <functional>": "function bind",
  "threads and clocks from <thread> and <chrono>": "thread this_thread chrono mutex",
  "random engines from <random>":
    "mt19937 random_device default_random_engine uniform_int_distribution uniform_real_distribution",
  "complex numbers": "complex",
  numeric_limits: "numeric_limits",
  exceptions: "exception runtime_error",
});

export function unsupported(at: Position, feature: string): never {
  fail(at, `Flyback's C++ does not support ${feature}`);
}

export const withoutStd = (name: string): string => (name.startsWith("std::") ? name.slice(5) : name);

/** To be called for a name that has not been declared. */
export function rejectUnsupportedName(name: Token): void {
  const feature = UNSUPPORTED_LIBRARY.get(withoutStd(name.text));
  if (feature) unsupported(name, `${feature} ('${name.text}')`);
}
