import { isObject } from '../model/data.js';
import type { Bytes } from './charset.js';

/** Node's `IncomingMessage`, and so the `req` of Express, as far as it is read. */
export interface NodeRequest extends AsyncIterable<unknown> {
  method?: string | undefined;
  url?: string | undefined;
  headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  readableEnded?: boolean;
  /** What a body parser has left. */
  body?: unknown;
}

/** A request of either kind. */
export interface Incoming {
  method: string | undefined;
  /** Node's has no host, and may be no valid URL at all. */
  url: string;
  header(name: string): string | undefined;
  bodyUsed: boolean;
  parsed?: unknown;
  /** Hands over the body, until `take` throws. */
  read(take: (chunk: Bytes | string) => void): Promise<void>;
}

// A body that is refused is left as it is. To cancel it would destroy the socket in Node, and the
// refusal would never arrive.

function fromFetch(request: Request): Incoming {
  return {
    method: request.method,
    url: request.url,
    header: (name) => request.headers.get(name) ?? undefined,
    bodyUsed: request.bodyUsed,
    async read(take) {
      const reader = request.body?.getReader();
      try {
        for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
          take(part.value);
        }
      } finally {
        reader?.releaseLock();
      }
    },
  };
}

function fromNode(request: NodeRequest): Incoming {
  const { method, url = '', headers } = request;
  return {
    method,
    url,
    // HTTP/2 has its own name for the host.
    header: (name) =>
      (headers[name] ?? (name === 'host' ? headers[':authority'] : undefined))?.toString(),
    bodyUsed: !!request.readableEnded,
    parsed: request.body,
    async read(take) {
      const chunks = request[Symbol.asyncIterator]();
      for (let part = await chunks.next(); !part.done; part = await chunks.next()) {
        take(part.value as Bytes | string);
      }
    },
  };
}

export function isNodeRequest(value: unknown): value is NodeRequest {
  return isObject(value) && Symbol.asyncIterator in value && isObject(value['headers']);
}

/** Tested by shape, because a framework may bring a `Request` of its own. */
export function incomingOf(request: Request | NodeRequest): Incoming {
  if (isNodeRequest(request)) return fromNode(request);
  if (typeof request?.headers?.get === 'function') return fromFetch(request);
  throw new Error(
    'parseRequest() takes a Request or an IncomingMessage. For a parsed body, use parseForm().',
  );
}
