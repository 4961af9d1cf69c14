import { useLatest, useRun, useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { presenterOf } from "../displays/presenter.ts";
import { isPartial } from "./follow.ts";
import { look } from "./look.ts";

/** Where the beam's orders are coming from, while it is slow enough to follow. */
export function FollowReadouts({ lab }: { lab: Lab }) {
  const readout = useLatest(lab)?.readout;
  const { follow } = useStore(look);
  const { wantsToPlay } = useRun(lab).context;
  if (!readout || !follow || !isPartial(readout)) return null;

  const presenter = presenterOf(readout);
  const wait = presenter.longWait(readout);
  const skip = () => {
    if (wait) lab.run.send({ type: "step", step: { unit: wait, isBack: false } });
    if (wantsToPlay) lab.run.send({ type: "play" });
  };
  return (
    <div class="feed">
      <presenter.Feed readout={readout} />
      {wait && (
        <button type="button" class="skip" onClick={skip}>
          Skip to the next {wait}
        </button>
      )}
    </div>
  );
}
