import { expect, test } from 'vitest';

import { withPortsApart } from './trace-question.ts';

test('a port after an address goes to the port field of its side', () => {
  expect(withPortsApart({ source: '203.0.113.9:50123', destination: ' 198.51.100.7:443 ', port: '80' })).toEqual({
    source: '203.0.113.9',
    sourcePort: '50123',
    destination: '198.51.100.7',
    port: '443',
  });
});

test.each(['198.51.100.7', '198.51.100.7:', '198.51.100.7:70000', '198.51.100.7:80:81', '2001:db8::1', 'shop:443'])(
  '%s is left as it was typed',
  (destination) => expect(withPortsApart({ destination, port: '80' })).toEqual({ destination, port: '80' }),
);
