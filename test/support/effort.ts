/** 1 in `npm test`, which must be quick. With the peers the property tests run again at 3. */
const EFFORT = Number(process.env.FLYBACK_EFFORT ?? 1);

/** How many seeded cases a property test tries. */
export const casesToTry = (whenQuick: number) => Math.ceil(whenQuick * EFFORT);

/** The options of a test that `npm test` leaves to the run with the peers. */
export const SLOW = { tags: ["slow"] };
