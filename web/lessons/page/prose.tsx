import { spansOf } from "../prose.ts";

export function Prose({ text }: { text: string }) {
  return (
    <>
      {spansOf(text).map(({ kind: Kind, text }, i) =>
        Kind === "plain" ? text : <Kind key={i}>{text}</Kind>,
      )}
    </>
  );
}

export function Paragraphs({ texts }: { texts: readonly string[] }) {
  return (
    <>
      {texts.map((text, i) => (
        <p key={i}>
          <Prose text={text} />
        </p>
      ))}
    </>
  );
}
