export const IS_FIREFOX = navigator.userAgent.includes('Firefox/');

/**
 * An `it` or `describe` for tests that only Chromium can judge or drive. Firefox lists them as
 * skipped, with the reason. Without a reason they run everywhere.
 *
 *     chromiumOnly('BiDi cannot emulate print').it('prints the text', async () => {});
 */
export function chromiumOnly(reason) {
  const wrap = (declare) => (title, body) =>
    IS_FIREFOX && reason ? declare.skip(`${title} (${reason})`, body) : declare(title, body);
  return { it: wrap(it), describe: wrap(describe) };
}
