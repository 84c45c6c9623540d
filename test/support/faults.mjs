/** Software WebGL remarks on every read of its pixels, and a browser asks any site for an icon. */
const NO_FAULT = /GL Driver Message.*Performance|\/favicon\.ico$/;

/** Collects a page's uncaught errors, failed requests, warnings and `gf-error`s, in any frame. */
export function recordFaults(page) {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    const text = `${message.text()} ${message.location().url ?? ''}`;
    if (/warn|error/.test(message.type()) && !NO_FAULT.test(text)) faults.push(text);
  });
  return faults;
}
