/** Tells the page whether its long runs go their full length. See long-runs.js for that side. */
export const longRuns = (isLong) => ({
  name: 'long-runs',
  executeCommand: ({ command }) => (command === 'isLong' ? isLong : undefined),
});
