import { request as plainRequest } from 'node:http';
import { request as tlsRequest } from 'node:https';
import { text } from 'node:stream/consumers';

import { onTestFinished } from 'vitest';

import { startSimulator } from '../src/simulator.ts';
import { parse, print } from '../src/xml.ts';

/** Calls as an old script makes them: with the path as typed, no `Accept`, and a capital in the content type. */
export function scriptAt(url) {
  const request = url.startsWith('https') ? tlsRequest : plainRequest;

  return (method, path, body, { user = 'admin', ...more } = {}) =>
    new Promise((resolve, reject) => {
      const headers = { 'content-type': 'Application/xml; charset=UTF-8', ...more };
      request(url, { method, path, headers, auth: `${user}:demo`, rejectUnauthorized: false }, async (response) => {
        const reply = await text(response);
        const xml = response.headers['content-type']?.includes('/xml') && reply ? parse(reply) : undefined;
        resolve({ status: response.statusCode, headers: response.headers, text: reply, xml });
      })
        .on('error', reject)
        .end(typeof body === 'object' ? print(body) : body);
    });
}

/** A script's calls to a simulator that stops when the test ends. */
export async function manager(options) {
  const simulator = await startSimulator(options);
  onTestFinished(simulator.stop);
  return Object.assign(scriptAt(simulator.url), { simulator });
}
