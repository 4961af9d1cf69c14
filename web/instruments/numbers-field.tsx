import { useState } from "preact/hooks";

const numbersIn = (text: string) =>
  text
    .replaceAll("−", "-")
    .split(/[\s,()]+/)
    .filter(Boolean)
    .map(Number);

/** Reports its numbers whenever the text is nothing but numbers. */
export function NumbersField({
  names,
  numbers,
  onChange,
}: {
  names: string;
  numbers: readonly number[];
  onChange(numbers: number[]): void;
}) {
  // What was typed stays as it is, until the numbers are changed from elsewhere.
  const [typed, setTyped] = useState<{ text: string; standsFor: string }>();
  const plain = numbers.join(" ");
  const type = (text: string) => {
    const read = numbersIn(text);
    const isSound = read.every(Number.isFinite);
    setTyped({ text, standsFor: isSound ? read.join(" ") : plain });
    if (isSound) onChange(read);
  };
  return (
    <label class="row grows">
      <span class="caption">{names}</span>
      <input
        aria-label="Numbers"
        value={typed?.standsFor === plain ? typed.text : plain}
        onInput={({ currentTarget }) => type(currentTarget.value)}
      />
    </label>
  );
}
