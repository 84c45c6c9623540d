import { flushSync, hydrate, mount, unmount } from 'svelte';
import { render } from 'svelte/server';
import { SvelteMap } from 'svelte/reactivity';
import App from './App.svelte';

export const renderOnServer = (state) => render(App, { props: { state } }).body;

export function start(target, state, options) {
  const current = new SvelteMap([['state', state]]);
  const props = {
    get state() {
      return current.get('state');
    },
  };
  const app = (options.hydrate ? hydrate : mount)(App, { target, props, recover: false });
  flushSync();
  return {
    update: (next) => flushSync(() => current.set('state', next)),
    unmount: () => unmount(app),
  };
}
