// Finds Firefox for `npm run test:firefox`. Puppeteer drives it over WebDriver BiDi.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ADVICE = `Install Firefox, or set FIREFOX_PATH to its executable.
  Debian:  sudo apt-get install firefox-esr
  macOS:   brew install --cask firefox
  Windows: winget install Mozilla.Firefox`;

const PREFERENCES = {
  // WebGL2 in software, which Firefox refuses by default.
  'webgl.force-enabled': true,
  // Scrollbars take room, as they do in the Chromium of the tests.
  'widget.gtk.overlay-scrollbars.enabled': false,
  // Browser text is the tests' reference: keep it to the font's own advances.
  'gfx.text.subpixel-position.force-enabled': true,
  'font.minimum-size.th': 0,
};

const FONTCONFIG_FILE = fileURLToPath(new URL('../test/support/fonts.conf', import.meta.url));

const ENVIRONMENT = {
  MOZ_WEBGL_FORCE_EGL: '1',
  // Mesa's software WebGL filters 8-bit textures in 8-bit arithmetic unless it is told not to. That
  // puts steps in a magnified distance field: 300 px hairlines are 0.82% off with it, 0.56% without.
  GALLIVM_PERF: 'no_aos_sampling',
  FONTCONFIG_FILE,
};

function usualPlaces() {
  const { FIREFOX_PATH, PATH = '', PROGRAMFILES } = process.env;
  if (FIREFOX_PATH) return [FIREFOX_PATH];
  return [
    ...PATH.split(delimiter).flatMap((folder) =>
      ['firefox-esr', 'firefox'].map((command) => join(folder, command)),
    ),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...(PROGRAMFILES ? [join(PROGRAMFILES, 'Mozilla Firefox/firefox.exe')] : []),
  ];
}

/** Puppeteer's launch options for the installed Firefox. */
export async function findFirefox() {
  const executablePath = usualPlaces().find(existsSync);
  if (!executablePath) throw new Error(`Firefox was not found.\n${ADVICE}`);
  return {
    browser: 'firefox',
    executablePath,
    headless: true,
    extraPrefsFirefox: PREFERENCES,
    env: { ...ENVIRONMENT, ...process.env },
  };
}
