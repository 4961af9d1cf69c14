/** The parts of C++ that are left out, so that an error can name them. */
import { fail, type Position, type Token } from "../preprocess/token.ts";

const table = (features: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(
    Object.entries(features).flatMap(([feature, words]) => words.split(/\s+/).map((word) => [word, feature])),
  );

const UNSUPPORTED_LIBRARY = table({
  "this part of the thread library": "jthread async future promise packaged_task timed_mutex",
  "this container": "forward_list valarray span",
  "values of several types": "variant any any_cast",
  "views of strings": "string_view",
  "wide strings and their streams": "wstring to_wstring wcout wcin wstringstream wifstream wofstream",
  "the templates behind strings and streams":
    "basic_string basic_istream basic_ostream char_traits stringbuf",
  "regular expressions": "regex smatch regex_match regex_search regex_replace",
  locales: "locale",
  "the file system library": "filesystem",
  allocators: "allocator",
  "this engine or distribution": `ranlux24 ranlux48 knuth_b mersenne_twister_engine binomial_distribution
    gamma_distribution geometric_distribution lognormal_distribution poisson_distribution`,
  "this algorithm": `find_end search_n is_permutation is_partitioned partition_copy
    replace_copy replace_copy_if partial_sort_copy sample`,
  "this part of the library":
    "apply invoke quoted get_time tuple_cat tuple_element make_move_iterator ranges format",
});

/** Without `std::` before them, these are more likely names that the program forgot to declare. */
const EVERYDAY_WORDS = new Set("any apply format future invoke locale quoted ranges sample span".split(" "));

export function unsupported(at: Position, feature: string): never {
  fail(at, `Flyback's C++ does not support ${feature}`);
}

export const withoutStd = (name: string): string => (name.startsWith("std::") ? name.slice(5) : name);

/** To be called for a name that has not been declared. */
export function rejectUnsupportedName(name: Token): void {
  const feature = !EVERYDAY_WORDS.has(name.text) && UNSUPPORTED_LIBRARY.get(withoutStd(name.text));
  if (feature) unsupported(name, `${feature} ('${name.text}')`);
}
