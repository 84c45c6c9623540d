import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';

/**
 * A launcher that runs `size` test files at a time, each in a browser of its own. Tabs of one
 * browser would not do: only the one in front gets frames, and they share the focus and clipboard.
 */
export function browserPool(launchOptions, size) {
  // Puppeteer takes `--disable-features` out of the list that it is given.
  const ownOptions = () => ({ ...launchOptions, args: [...(launchOptions.args ?? [])] });
  const all = Array.from({ length: size }, () =>
    chromeLauncher({ launchOptions: ownOptions(), puppeteer }),
  );
  const idle = [...all];
  const busy = new Map();
  const launcherOf = (session) => busy.get(session) ?? all[0];
  return {
    name: all[0].name,
    type: all[0].type,
    concurrency: size,
    initialize: (...args) => Promise.all(all.map((launcher) => launcher.initialize(...args))),
    stop: () => Promise.all(all.map((launcher) => launcher.stop())),
    startSession(session, url) {
      busy.set(session, idle.shift());
      return busy.get(session).startSession(session, url);
    },
    async stopSession(session) {
      const launcher = busy.get(session);
      try {
        return await launcher.stopSession(session);
      } finally {
        if (busy.delete(session)) idle.push(launcher);
      }
    },
    isActive: (session) => busy.has(session),
    startDebugSession: (session, url) => all[0].startDebugSession(session, url),
    getPage: (session) => launcherOf(session).getPage(session),
    getBrowserUrl: (session) => launcherOf(session).getBrowserUrl(session),
  };
}
