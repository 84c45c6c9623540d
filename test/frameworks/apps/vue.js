import { createApp, createSSRApp, h, nextTick, shallowRef } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from './App.vue';

export const renderOnServer = (state) => renderToString(createSSRApp(App, { state }));

export function start(target, state, { hydrate }) {
  const current = shallowRef(state);
  const app = (hydrate ? createSSRApp : createApp)(() => h(App, { state: current.value }));
  app.mount(target);
  return {
    update(next) {
      current.value = next;
      return nextTick();
    },
    unmount: () => app.unmount(),
  };
}
