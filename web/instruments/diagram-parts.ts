/** What the block diagram is made of. Each kind of display adds its own blocks to the computer's. */

export interface Block {
  readonly title: string;
  readonly column: number;
  readonly row: number;
  readonly lines: readonly string[];
  readonly isActive: boolean;
}

export type Wire = readonly [from: Block, to: Block, label: string, isActive: boolean];

export interface DiagramSoFar {
  readonly cpu: Block;
  readonly memory: Block;
  /** The processor that runs the drawing routines, which may be the CPU. */
  readonly drawer: Block;
  /** The machine is too fast to follow, so a part counts as active if it did anything in the last frame. */
  readonly isBlur: boolean;
  readonly isLit: boolean;
  /** The lines of the screen's own block. */
  readonly glass: readonly string[];
}

export function block(
  title: string,
  column: number,
  row: number,
  isActive: boolean,
  ...lines: string[]
): Block {
  return { title, column, row, isActive, lines };
}
