import { once } from 'node:events';
import { connect } from 'node:net';

/**
 * Repeats one GET on one connection, reading every reply into the same buffer. Node's own client allocates for each
 * chunk, and with replies this large it, not the server, would set the pace.
 */
export async function lightClient(address, headers) {
  const url = new URL(address);
  const lines = Object.entries({ host: url.host, ...headers }).map(([name, value]) => `${name}: ${value}\r\n`);
  const request = `GET ${url.pathname} HTTP/1.1\r\n${lines.join('')}\r\n`;
  let waiting;
  let missing;

  const callback = (length, buffer) => {
    if (missing === undefined) {
      const bodyAt = buffer.subarray(0, length).indexOf('\r\n\r\n') + 4;
      const head = buffer.toString('latin1', 0, bodyAt);
      const size = /^HTTP\/1.1 200 .*\r\ncontent-length: (\d+)/is.exec(head)?.[1];
      if (!size) return waiting.reject(new Error(`${address} answered:\n${head}`));
      missing = bodyAt + Number(size);
    }
    missing -= length;
    if (missing === 0) waiting.resolve();
  };
  const socket = connect({
    host: url.hostname,
    port: Number(url.port),
    onread: { buffer: Buffer.alloc(2 ** 20), callback },
  });
  socket.on('error', (error) => waiting?.reject(error));
  await once(socket, 'connect');

  return {
    read: () =>
      new Promise((resolve, reject) => {
        [waiting, missing] = [{ resolve, reject }, undefined];
        socket.write(request);
      }),
    close: () => socket.destroy(),
  };
}
