// Finds a browser for the tests, benchmarks and screenshots.
import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';

const COMMANDS = ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser'];

const ADVICE = `Install Chrome or Chromium, or set CHROME_PATH to its executable.
  Debian, Ubuntu: sudo apt-get install chromium
  Fedora:         sudo dnf install chromium
  macOS:          brew install --cask google-chrome
  Windows:        winget install Google.Chrome`;

const FLAGS = [
  // WebGL2 in software, so that every machine draws the same pixels.
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // Browser text is the tests' reference: keep it to the font's own outlines and advances.
  '--font-render-hinting=none',
  '--disable-lcd-text',
  '--disable-component-update',
  // Pages of the address bar, which cost over a second at each launch.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function usualPlaces() {
  const { env, platform } = process;
  if (platform === 'win32') {
    return [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']]
      .filter(Boolean)
      .flatMap((base) => ['Google/Chrome', 'Chromium'].map((name) => join(base, name)))
      .map((folder) => join(folder, 'Application/chrome.exe'));
  }
  const onPath = (env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => COMMANDS.map((command) => join(folder, command)));
  const applications = ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
    ['Google Chrome', 'Chromium'].map((name) => join(folder, `${name}.app/Contents/MacOS`, name)),
  );
  return [...onPath, ...applications, '/opt/google/chrome/chrome'];
}

/** The Linux build inside @sparticuz/chromium, with the system libraries it ships beside it. */
async function packagedBrowser() {
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: chromium } = await import(entry);
  // The package unpacks its libraries only on AWS, and does not export its unpacker.
  const { inflate } = await import(new URL('lambdafs.js', entry));
  const executablePath = await chromium.executablePath();
  const archive = new URL('../../bin/al2023.tar.br', entry);
  const libraries = join(await inflate(fileURLToPath(archive)), 'lib');
  const LD_LIBRARY_PATH = [process.env.LD_LIBRARY_PATH, libraries].filter(Boolean).join(':');
  // The package unpacks a font and its configuration, for machines that have neither.
  const fonts = existsSync('/etc/fonts/fonts.conf')
    ? {}
    : { FONTCONFIG_PATH: join(tmpdir(), 'fonts') };
  return { executablePath, headless: 'shell', env: { ...fonts, ...process.env, LD_LIBRARY_PATH } };
}

/** Ways to get a browser, best first. CHROME_PATH=packaged skips the installed ones. */
function candidates() {
  const chosen = process.env.CHROME_PATH;
  if (chosen === 'packaged') return [packagedBrowser];
  const installed = [...(chosen ? [chosen] : []), ...usualPlaces().filter(existsSync)];
  return [
    ...installed.map((executablePath) => () => ({ executablePath, headless: true })),
    ...(process.platform === 'linux' ? [packagedBrowser] : []),
  ];
}

/** Puppeteer's launch options for the first browser that starts. */
export async function findBrowser() {
  for (const candidate of candidates()) {
    let options;
    try {
      options = {
        ...(await candidate()),
        args: [...FLAGS],
        ignoreDefaultArgs: ['--hide-scrollbars'],
      };
      // Puppeteer takes `--disable-features` out of the list that it is given.
      await (await puppeteer.launch({ ...options, args: [...FLAGS] })).close();
      return options;
    } catch (error) {
      const name = options?.executablePath ?? 'the packaged Chromium';
      console.warn(`Could not start ${name}: ${error.message.trim().split('\n\n')[0]}`);
    }
  }
  throw new Error(`No browser could be started.\n${ADVICE}`);
}

export async function launchBrowser() {
  return puppeteer.launch(await findBrowser());
}
