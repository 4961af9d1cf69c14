// Lets `npm start` and `npm test` work in a fresh clone: installs the packages unless they are all there.
import { spawnSync } from "node:child_process";

const npm = (command, stdio) => spawnSync(`npm ${command}`, { shell: true, stdio }).status;

if (npm("ls --include=dev", "ignore") !== 0)
  process.exit(npm("ci --include=dev --ignore-scripts", ["ignore", 2, 2]) ?? 1);
