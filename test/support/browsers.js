export const IS_FIREFOX = navigator.userAgent.includes('Firefox/');

/**
 * An `it` or `describe` for tests that only Chromium can judge or drive. Firefox lists them as
 * skipped, with the reason.
 *
 *     chromiumOnly('BiDi cannot emulate print').it('prints the text', async () => {});
 */
export function chromiumOnly(reason) {
  const wrap = (declare) => (title, body) =>
    IS_FIREFOX ? declare.skip(`${title} (${reason})`, body) : declare(title, body);
  return { it: wrap(it), describe: wrap(describe) };
}
