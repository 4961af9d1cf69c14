/** What keeps the compiler's time, memory and stack bounded on any input. docs/c-compiler.md lists them. */
export const LIMITS = {
  /** Of one unit, counting a header each time it is included. */
  sourceCharacters: 8_000_000,
  includeDepth: 64,
  includes: 2_000,
  wordLength: 1_024,
  tokens: 1_000_000,
  /** Tokens read as macro arguments or produced by macros. */
  expansionTokens: 2_000_000,
  /** Brackets, blocks, declarators, initialisers and macro calls inside one another. */
  nesting: 128,
  /** Depth of the syntax tree, to which each operator of a chain such as `a + b + c` adds one, and `.`, `->` or `[]` two. */
  treeDepth: 300,
  typeParts: 512,
  dimensions: 16,
  /** Unnamed structs and unions inside one another. */
  anonymousNesting: 16,
  arguments: 127,
  caseRanges: 256,
  /** Values that ranges such as `[0 ... 99] = 1` make in one initialiser. */
  repeatedValues: 1_000_000,
  localVariables: 2_000,
  objectBytes: 64 * 1024 * 1024,
  /** The reach of `jal`. */
  codeBytes: 1024 * 1024,
  warnings: 100,
  /** In C++: instances of templates, arguments tried against parameters, and syntax checked, which templates and default arguments repeat. */
  instances: 2_000,
  overloadComparisons: 5_000_000,
  checkedNodes: 500_000,
} as const;

export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");
