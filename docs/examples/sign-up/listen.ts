import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Serves the app on loopback. Port 0 takes any free one. */
export async function listen(app: RequestListener, port: number): Promise<{ server: Server; url: string }> {
  const server = createServer(app).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
