/** The routines that have a step table, and the numbers that each takes. */
import { ALGORITHMS, type Algorithm, isSameName } from "../display-file/algorithms.ts";
import { InputError } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";

export interface Exercise {
  readonly primitive: string;
  readonly algorithm: string;
  readonly operands: string;
  readonly example: number[];
}

/** What the pixel window can hold on each side of the origin, with a margin. */
const LARGEST = 2000;
const MOST_VERTICES = 64;
const BOX = "xmin ymin xmax ymax";
const POLYGON = "x y x y x y …";

const SHAPES: Record<string, Omit<Exercise, "algorithm">> = {
  line: { primitive: "line", operands: "x0 y0 x1 y1", example: [20, 10, 30, 18] },
  circle: { primitive: "circle", operands: "r", example: [10] },
  ellipse: { primitive: "ellipse", operands: "rx ry", example: [8, 6] },
  fill: { primitive: "fill", operands: POLYGON, example: [2, 3, 7, 1, 13, 5, 13, 11, 7, 7, 2, 9] },
  clip: { primitive: "clip", operands: `x0 y0 x1 y1 ${BOX}`, example: [-4, 2, 16, 12, 0, 0, 10, 8] },
  polygonclip: {
    primitive: "clip",
    operands: `${POLYGON} ${BOX}`,
    example: [-4, 2, 8, 14, 14, 2, 0, 0, 10, 10],
  },
};

/** Other words that a student may use for a shape. */
const ALSO_CALLED: Record<string, string[]> = {
  fill: ["polygon", "fillpolygon"],
  clip: ["line"],
  polygonclip: ["clip", "polygon"],
};

const ROUTINES = ALGORITHMS.filter(
  ({ shape, name }) => shape in SHAPES && !["odd-even", "edges"].includes(name),
);

export const STEP_EXERCISES: Exercise[] = ROUTINES.map(({ shape, name }) => ({
  ...SHAPES[shape],
  algorithm: name,
}));

export function findRoutine(primitive: string, algorithm: string): Algorithm {
  const word = primitive.toLowerCase();
  const routines = ROUTINES.filter(({ shape }) => shape === word || ALSO_CALLED[shape]?.includes(word));
  if (routines.length === 0) {
    const primitives = [...new Set(STEP_EXERCISES.map((exercise) => exercise.primitive))];
    throw new InputError(`the primitive must be one of ${primitives.join(", ")}; not ${quoted(primitive)}`);
  }
  const routine = routines.find(({ name }) => isSameName(name, algorithm));
  if (routine) return routine;
  const names = routines.map(({ name }) => name);
  const hint = suggest(algorithm, names, `; there is one for ${names.join(", ")}`);
  throw new InputError(`there is no ${word} step table for ${quoted(algorithm)}${hint}`);
}

export function checkNumbers(shape: string, numbers: readonly number[]): void {
  const { primitive, operands } = SHAPES[shape];
  const least = operands.split(" ").filter((word) => word !== "…").length;
  const extra = numbers.length - least;
  if (operands.includes("…") ? extra < 0 || extra % 2 === 1 : extra !== 0) {
    const given = numbers.length === 1 ? "1 number was" : `${numbers.length} numbers were`;
    throw new InputError(`this ${primitive} takes '${operands}', but ${given} given`);
  }
  if (3 + extra / 2 > MOST_VERTICES)
    throw new InputError(`a polygon here has at most ${MOST_VERTICES} vertices`);

  const lowest = shape === "circle" || shape === "ellipse" ? 0 : -LARGEST;
  numbers.forEach((value, i) => {
    if (!(value >= lowest && value <= LARGEST))
      throw new InputError(`number ${i + 1} must be from ${lowest} to ${LARGEST}, not ${value}`);
    if (primitive !== "clip" && !Number.isInteger(value))
      throw new InputError(`number ${i + 1} must be whole, not ${value}`);
  });
  const [xmin, ymin, xmax, ymax] = numbers.slice(-4);
  if (primitive === "clip" && (xmin > xmax || ymin > ymax))
    throw new InputError(`the last four numbers are the window, '${BOX}', with each least before its most`);
}
