/** The same service and the same page as the desktop has, on a loopback port. */
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { encode } from '@msgpack/msgpack';
import { LIMITS } from '../../core/formats/input/limits.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import { dataFolder, INSTALLED } from '../service/installation.ts';
import { commandToOpen, TOO_LARGE } from '../service/outside-file.ts';
import { readPageFile, SECURITY_HEADERS } from '../service/page-files.ts';
import { Service } from '../service/service.ts';
import { admittedPath } from './gate.ts';
import { Tickets } from './tickets.ts';

interface BrowserHostOptions {
  /** Opened by the first page to connect. */
  file?: string;
  /** A free one by default. */
  port?: number;
  dataFolder?: string;
  rendererFolder?: string;
}

interface BrowserHost {
  /** Holds the token. */
  address: string;
  close(): Promise<void>;
}

/** A file at the limit, and room for the rest of its request. */
const MOST_BODY_BYTES = LIMITS.bytes + 65_536;
const MESSAGE_HEADERS = { ...SECURITY_HEADERS, 'Content-Type': 'application/vnd.msgpack', 'Cache-Control': 'no-store' };

export async function startBrowserHost(options: BrowserHostOptions = {}): Promise<BrowserHost> {
  const token = randomBytes(24).toString('hex');
  const commands = options.file ? [await commandToOpen(options.file)] : [];
  const server = createServer().listen(options.port ?? 0, '127.0.0.1');
  await once(server, 'listening').catch(() => {
    throw new Refusal('port-unavailable', { port: String(options.port ?? 0) });
  });
  const service = new Service(options.dataFolder ?? dataFolder());
  const tickets = new Tickets(service);

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const path = admittedPath(request, token);
    if (path === undefined) return refuse(response, 403, 'Open the whole address that Tautline printed.');
    if (request.method === 'GET') return sendFile(response, options.rendererFolder ?? INSTALLED.renderer, path);
    if (request.method !== 'POST') return refuse(response, 405, 'Not allowed.');
    // Node reads no more of a body than its declared length. One that declares none is refused too.
    const isWithinLimit = Number(request.headers['content-length']) <= MOST_BODY_BYTES;
    if (!isWithinLimit) return send(response, { refusal: TOO_LARGE }, 413);

    const [route, ticket] = path.split('/');
    if (route === 'requests') return send(response, await tickets.submit(await buffer(request)));
    if (route === 'tickets') return send(response, await tickets.collect(Number(ticket)));
    return route === 'commands' ? send(response, commands.splice(0)) : refuse(response, 404, 'Not found.');
  }

  server.on('request', (request, response) => respond(request, response).catch(() => response.destroy()));
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      server.close();
      server.closeAllConnections();
      await service.close();
    },
  };
}

async function sendFile(response: ServerResponse, folder: string, path: string): Promise<ServerResponse> {
  const file = await readPageFile(folder, path);
  return file ? response.writeHead(200, file.headers).end(file.body) : refuse(response, 404, 'Not found.');
}

function send(response: ServerResponse, message: unknown, status = 200): ServerResponse {
  return response.writeHead(status, MESSAGE_HEADERS).end(encode(message, { ignoreUndefined: true }));
}

function refuse(response: ServerResponse, status: number, reason: string): ServerResponse {
  return response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': 'text/plain' }).end(reason);
}
