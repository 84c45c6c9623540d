import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The folders of packages that the example pages load fonts and modules from. */
function foldersOfExamples() {
  const paths = readdirSync('examples', { recursive: true })
    .filter((name) => /\.(html|css|js)$/.test(name))
    .flatMap(
      (name) =>
        readFileSync(join('examples', name), 'utf8').match(/node_modules\/[\w@./-]+/g) ?? [],
    );
  return new Set(paths.map((path) => (path.endsWith('/') ? path : dirname(path))));
}

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/*.stories.js'],
  addons: ['@storybook/addon-docs'],
  // The example pages run in frames. At the top level these folders would hide what stories import.
  staticDirs: ['examples', 'dist/browser', ...foldersOfExamples()].map((folder) => ({
    from: `../${folder}`,
    to: `/site/${folder}`,
  })),
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};
