import type { Response } from 'express';

/** A client that has stopped reading is cut off at this backlog. It reconnects and reads afresh. */
export const MAX_BACKLOG_BYTES = 1024 * 1024;

const RETRY_MS = 2000;

/** An event as it goes on the wire. Any number of streams can share it. */
export function encodeEvent(event: string, data: unknown): Buffer {
  return Buffer.from(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
}

/** One Server-Sent Events response. */
export class EventStream {
  readonly #response: Response;

  constructor(response: Response) {
    this.#response = response;
    // X-Accel-Buffering keeps nginx from holding events back.
    response.writeHead(200, {
      'Content-Type': 'text/event-stream',
      'Cache-Control': 'no-store',
      'X-Accel-Buffering': 'no',
    });
    response.write(`retry: ${RETRY_MS}\n\n`);
  }

  send(event: string, data: unknown): void {
    this.sendEncoded(encodeEvent(event, data));
  }

  sendEncoded(event: Buffer): void {
    if (this.#response.writableLength > MAX_BACKLOG_BYTES) this.#response.destroy();
    else if (!this.#response.writableEnded) this.#response.write(event);
  }

  onClose(listener: () => void): void {
    if (this.#response.destroyed) listener();
    else this.#response.once('close', listener);
  }

  close(): void {
    this.#response.end();
  }
}
