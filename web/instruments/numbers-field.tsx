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
  return (
    <label class="row grows">
      <span class="caption">{names}</span>
      <input
        aria-label="Numbers"
        defaultValue={numbers.join(" ")}
        onInput={({ currentTarget }) => {
          const typed = currentTarget.value
            .split(/[\s,()]+/)
            .filter(Boolean)
            .map(Number);
          if (typed.every(Number.isFinite)) onChange(typed);
        }}
      />
    </label>
  );
}
