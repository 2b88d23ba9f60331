import { once } from 'node:events';
import { defineAction } from 'checkpoint-inspectors/bootstrap';
import type { ServerSettings } from '../../config/default/server.js';
import { listen } from '../../listen.js';
import type { Services } from '../../services.js';

export default defineAction<Services>(['app'], async (services, engine) => {
  const { port, grace } = engine.fetch<ServerSettings>('server');
  const { server, url } = await listen(services.app, port).catch((cause: Error) => {
    throw new Error(`Cannot listen on port ${port}. Set PORT to a free one.\n${cause.message}`, { cause });
  });
  services.url = url;

  return async () => {
    const deadline = setTimeout(() => server.closeAllConnections(), grace);
    await once(server.close(), 'close');
    clearTimeout(deadline);
  };
});
