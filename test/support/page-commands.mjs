/** Puppeteer rounds a clip like this for Chromium, and leaves it to Firefox to cut another way. */
function wholePixels({ x, y, width, height }) {
  const [left, top, right, bottom] = [x, y, x + width, y + height].map(Math.round);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Lets a test ask for what only the browser's driver can do. See page.js for the test's side. */
export function pageCommands() {
  const commands = {
    screenshot: (page, clip) =>
      page.screenshot({
        clip: wholePixels(clip),
        encoding: 'base64',
        captureBeyondViewport: false,
      }),
    viewport: (page, viewport) => page.setViewport(viewport),
    click: (page, { x, y }) => page.mouse.click(x, y),
    accessibility: (page) => page.accessibility.snapshot(),
  };
  return {
    name: 'page-commands',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(commands, command)) return undefined;
      return (await commands[command](session.browser.getPage(session.id), payload)) ?? true;
    },
  };
}
