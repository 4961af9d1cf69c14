import { useState } from "preact/hooks";
import type { Question } from "../format/version-2.ts";
import { readAnswer } from "../marking.ts";
import type { Value } from "../measures.ts";

interface Props {
  readonly question: Question;
  /** What the answer is called, for those who cannot see the question. */
  readonly name: string;
  readonly action: string;
  readonly isDisabled?: boolean;
  onAnswer(said: Value): void;
}

/** Takes a number, a list of them, or yes or no. */
export function AnswerForm({ question, name, action, isDisabled, onAnswer }: Props) {
  const { unit, list } = question;
  const [isUnclear, setIsUnclear] = useState(false);
  const submit = (event: SubmitEvent & { currentTarget: HTMLFormElement }) => {
    event.preventDefault();
    const said = readAnswer(question, `${new FormData(event.currentTarget).get("answer")}`);
    setIsUnclear(said === undefined);
    if (said !== undefined) onAnswer(said);
  };

  if (unit === undefined && list === undefined) {
    return (
      <div class="row">
        {[true, false].map((said) => (
          <button key={said} type="button" disabled={isDisabled} onClick={() => onAnswer(said)}>
            {said ? "Yes" : "No"}
          </button>
        ))}
      </div>
    );
  }
  return (
    <form class="row" onSubmit={submit}>
      <input
        name="answer"
        class={list === undefined ? "figure-answer" : "list-answer"}
        autoComplete="off"
        placeholder={list}
        aria-label={list === undefined ? `${name}, in ${unit}` : `${name}: ${list}`}
      />
      {unit && <span>{unit}</span>}
      <button type="submit" class="primary" disabled={isDisabled}>
        {action}
      </button>
      {isUnclear && (
        <span role="alert">
          {list === undefined
            ? "Give just a number, such as 12.5."
            : "Give numbers, with spaces between them."}
        </span>
      )}
    </form>
  );
}
