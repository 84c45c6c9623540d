/** Serves the pages of `openFrame`. A `srcdoc` would not do: Firefox gives its policy no 'self'. */
export function servedPages(context, next) {
  if (context.path !== '/served-page') return next();
  const { html, policy } = context.query;
  if (policy) context.set('content-security-policy', policy);
  context.type = 'text/html; charset=utf-8';
  // As bytes, which the server's plugins leave as they are.
  context.body = Buffer.from(`<!doctype html>${html}`);
}
