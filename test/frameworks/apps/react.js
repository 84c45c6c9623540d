import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import App from './App.tsx';

const app = (state) => createElement(StrictMode, null, createElement(App, { state }));

export const renderOnServer = (state) => renderToString(app(state));

export function start(target, state, { hydrate }) {
  const root = hydrate ? flushSync(() => hydrateRoot(target, app(state))) : createRoot(target);
  const update = (next) => flushSync(() => root.render(app(next)));
  update(state);
  return { update, unmount: () => root.unmount() };
}
