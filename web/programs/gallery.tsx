import { useEffect } from "preact/hooks";
import { useStore } from "../control/hooks.ts";
import { examplesByTopic, type Offer, settingsForOffer } from "../control/programs.ts";
import { portraits, takePortraits } from "./portraits.ts";
import type { ShelfPageProps } from "./shelf.tsx";

const TOPICS = examplesByTopic();

export function Gallery({ lab, desk, close }: ShelfPageProps) {
  const pictures = useStore(portraits);
  useEffect(() => {
    const looking = new AbortController();
    takePortraits(
      TOPICS.flatMap(([, examples]) => examples),
      looking.signal,
    );
    return () => looking.abort();
  }, []);

  const card = (example: Offer) => (
    <li key={example.key}>
      <button
        type="button"
        class="card"
        aria-current={example.program === desk.value.program}
        onClick={() => desk.open(settingsForOffer(example, lab.settings)) && close()}
      >
        <span class="portrait">{pictures[example.key] && <img src={pictures[example.key]} alt="" />}</span>
        <strong>{example.title}</strong>
        <span class="caption">{example.summary}</span>
        <code>{example.key}</code>
      </button>
    </li>
  );
  return TOPICS.map(([topic, examples]) => (
    <section key={topic} aria-label={topic}>
      <h3>{topic}</h3>
      <ul class="cards">{examples.map(card)}</ul>
    </section>
  ));
}
