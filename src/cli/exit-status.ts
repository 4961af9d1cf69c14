export const ExitStatus = { done: 0, fault: 1, badInput: 2, outOfTime: 3, interrupted: 130 } as const;
