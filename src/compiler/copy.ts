/** `{ ...object, ...changes }` for busy code. In Node 20 a leading spread gives each copy a shape of its own, which is slow. */
export const changed = <Shape extends object>(object: Shape, changes: Partial<Shape>): Shape =>
  Object.assign({}, object, changes);
