/** Operands that find mistakes, as the 64 bits of a register. */

export type Kind = "integer" | "single" | "double";
export type Operands = readonly bigint[];

const LAYOUTS = {
  single: { fractionBits: 23, bias: 127, box: 0xffff_ffffn << 32n },
  double: { fractionBits: 52, bias: 1023, box: 0n },
} as const;

const INTEGER_EDGES = [
  0, 1, 2, 3, 31, 32, 33, 0x7f, 0x80, 0x7fff, 0x8000, 0xffff, 0x1_0000, 0xff_ffff, 0x100_0001, 0x100_0003,
  0x5555_5555, 0x7fff_ffc0, 0x7fff_ffff, 0x8000_0000,
].flatMap((value) => [BigInt(value), BigInt(-value >>> 0)]);

export function bitsOf(kind: "single" | "double", value: number): bigint {
  if (kind === "double") return new BigUint64Array(Float64Array.of(value).buffer)[0];
  return LAYOUTS.single.box | BigInt(new Uint32Array(Float32Array.of(value).buffer)[0]);
}

export function numberOf(kind: "single" | "double", bits: bigint): number {
  const { buffer } = BigUint64Array.of(bits);
  return kind === "double" ? new Float64Array(buffer)[0] : new Float32Array(buffer)[0];
}

function pack(kind: "single" | "double", negative: boolean, exponent: number, fraction: bigint): bigint {
  const { fractionBits, bias, box } = LAYOUTS[kind];
  const signAndExponent = BigInt((negative ? 2 * bias + 2 : 0) + exponent);
  return box | (signAndExponent << BigInt(fractionBits)) | BigInt.asUintN(fractionBits, fraction);
}

/** Zeros, the ends of the subnormal and normal ranges, numbers about 1, infinities and both kinds of NaN. */
export function edges(kind: Kind): bigint[] {
  if (kind === "integer") return INTEGER_EDGES;
  const { fractionBits, bias } = LAYOUTS[kind];
  const top = 1n << BigInt(fractionBits - 1);
  const fields: [number, bigint][] = [
    [0, 0n],
    [0, 1n],
    [0, -1n],
    [1, 0n],
    [bias - 1, -1n],
    [bias, 0n],
    [bias, 1n],
    [bias + 1, top],
    [2 * bias, -1n],
    [2 * bias + 1, 0n],
  ];
  const numbers = fields.flatMap((field) => [pack(kind, false, ...field), pack(kind, true, ...field)]);
  const nans = [pack(kind, true, 2 * bias + 1, top + 5n), pack(kind, false, 2 * bias + 1, 1n)];
  const unboxed = kind === "single" ? [0x3f80_0000n] : [];
  return [...numbers, ...nans, ...unboxed];
}

/** Either side of every limit and tie of a conversion to an integer or to a single. */
export function conversionEdges(kind: "single" | "double"): bigint[] {
  const limits = [0.5, 1.5, 2.5, 2 ** 31 - 0.5, 2 ** 31, 2 ** 31 + 0.5, 2 ** 32 - 0.5, 2 ** 32, 2 ** 63];
  const singles = [2 ** -150, 2 ** -149, 2 ** -126 - 2 ** -150, 2 ** -126 - 2 ** -151, 2 ** 128 - 2 ** 103];
  return [...limits, ...singles]
    .flatMap((value) => [bitsOf(kind, value), bitsOf(kind, -value)])
    .flatMap((bits) => [bits - 1n, bits, bits + 1n].map((near) => BigInt.asUintN(64, near)));
}

export class RandomOperands {
  constructor(private state: number) {}

  below(limit: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  /** Later operands often cancel the earlier ones, or steer the result to the edge of the range. */
  tuple(kind: Kind, count: number): Operands {
    const operands = Array.from({ length: count }, () => this.one(kind));
    if (kind === "integer" || count === 1 || this.below(2) === 0) return operands;
    const [a, b] = operands.map((bits) => numberOf(kind, bits));
    const { bias, fractionBits } = LAYOUTS[kind];
    const [least, greatest] = [2 ** (1 - bias), 2 ** bias];
    const aims =
      count === 3 ? [a * b, a * b * 2 ** fractionBits] : [a, least / a, a / least, (greatest / a) * 2];
    const aim = aims[this.below(aims.length)] * (this.below(2) ? 1 : -1);
    operands[count - 1] = BigInt.asUintN(64, bitsOf(kind, aim) + BigInt(this.below(5) - 2));
    return operands;
  }

  private one(kind: Kind): bigint {
    if (kind === "integer") return BigInt.asUintN(32, this.pattern(32));
    const { fractionBits, bias } = LAYOUTS[kind];
    const exponents = [
      this.below(2 * bias + 1),
      bias + this.below(70) - 35,
      bias + this.below(4),
      this.below(2) ? this.below(70) : 2 * bias - this.below(35),
      0,
    ];
    return pack(kind, this.below(2) === 1, exponents[this.below(5)], this.pattern(fractionBits));
  }

  /** Noise, or long runs of zeros and ones, which lead to ties and to exact results. */
  private pattern(width: number): bigint {
    const noise = (BigInt(this.below(2 ** 32)) << 32n) | BigInt(this.below(2 ** 32));
    const bit = () => 1n << BigInt(this.below(width));
    return [noise, noise & -bit(), noise & (bit() - 1n), bit() - bit(), bit() | bit()][this.below(5)];
  }
}
