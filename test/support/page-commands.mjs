/** Puppeteer rounds a clip like this for Chromium, and leaves it to Firefox to cut another way. */
function wholePixels({ x, y, width, height }) {
  const [left, top, right, bottom] = [x, y, x + width, y + height].map(Math.round);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

const sessions = new WeakMap();

/** One session a page, since what it emulates lasts only as long as it does. */
function devTools(page) {
  if (!sessions.has(page)) sessions.set(page, page.createCDPSession());
  return sessions.get(page);
}

/** Emulates print or forced colours. With neither it goes back to the screen. */
async function media(page, { print, forcedColors }) {
  const features = [{ name: 'forced-colors', value: forcedColors ? 'active' : 'none' }];
  const session = await devTools(page);
  await session.send('Emulation.setEmulatedMedia', { media: print ? 'print' : '', features });
}

async function collectAndCount(session) {
  // A wrapper that one collection frees may hold a node, which only the next can.
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  return { nodes, listeners: jsEventListeners, heap: usedSize };
}

/**
 * What the page still holds once its garbage is collected. On a busy machine, Chromium counts removed
 * listeners for a little longer, so this counts until a frame makes no difference.
 */
async function memory(page) {
  const session = await devTools(page);
  let before = await collectAndCount(session);
  for (;;) {
    await page.evaluate('new Promise(requestAnimationFrame)');
    const now = await collectAndCount(session);
    if (now.nodes === before.nodes && now.listeners === before.listeners) return now;
    before = now;
  }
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
    click: (page, { x, y, count = 1 }) => page.mouse.click(x, y, { count }),
    wheel: (page, deltas) => page.mouse.wheel(deltas),
    // The rest need Chromium.
    media,
    memory,
    touch: async (page, event) => (await devTools(page)).send('Input.dispatchTouchEvent', event),
    compose: async (page, text) =>
      (await devTools(page)).send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    commit: async (page, text) => (await devTools(page)).send('Input.insertText', { text }),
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
