import { expect, test } from "vitest";
import { workspace } from "../support/command.ts";
import { SLOW } from "../support/effort.ts";

test("--response wide shows the picture ahead of the beam, which is dark by default", SLOW, () => {
  const here = workspace({ "a.df": "fillpolygon 0 0 32 0 32 24 0 24" });
  const greenLowDown = (options: string) => {
    here.flyback(
      `run a.df --machine raster --mode classroom --time 37ms --exposure 10us --screen s.png${options}`,
    );
    const { width, channels, data } = here.png("s.png");
    return data[channels * (1005 * width + 960) + 1];
  };
  expect(greenLowDown("")).toBeLessThan(20);
  expect(greenLowDown(" --response wide")).toBeGreaterThan(50);
});
