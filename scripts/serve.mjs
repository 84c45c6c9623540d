// Serves the examples on loopback. Benchmarks and screenshots start the same server.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));

/** Serves the given top-level folders of the project. Port 0 takes any free one. */
export async function serve({ port = 0, folders = ['examples', 'dist', 'node_modules'] } = {}) {
  const handlers = new Map(folders.map((name) => [name, sirv(PROJECT + name, { dev: true })]));
  const server = createServer((request, response) => {
    const [, folder, rest] = /^\/([^/?]*)(.*)$/.exec(request.url) ?? [];
    const handler = handlers.get(folder);
    if (folder === '' || (handler && !rest.startsWith('/'))) {
      response.writeHead(302, { location: `/${folder || folders[0]}/` }).end();
    } else if (handler) {
      request.url = rest;
      handler(request, response);
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const port = Number(process.env.PORT ?? 8000);
  const { origin } = await serve({ port }).catch((error) => {
    if (error.code !== 'EADDRINUSE') throw error;
    return serve();
  });
  console.log(`Glyphframe examples: ${origin}/examples/`);
}
