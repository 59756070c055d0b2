import { isAddress } from '../addresses.ts';
import { loggingRule } from '../edges/service-grammar.ts';
import {
  anyText,
  between,
  boolean,
  group,
  ignored,
  many,
  oneOf,
  required,
  such,
  withDefault,
  type Grammar,
} from '../grammar.ts';

const id = between(1, 2 ** 31 - 1);
const name = required(such((value) => /^[A-Za-z][A-Za-z\d_-]{0,254}$/.test(value)));
const description = such((value) => value.length <= 255);
const protocol = required(oneOf('HTTP', 'HTTPS', 'TCP'));
const port = between(1, 65_535);
const positive = between(1, 2 ** 31 - 1);

const virtualServer = group({
  id,
  name,
  description,
  ipAddress: required(such(isAddress)),
  applicationProfile: required(
    many(
      group({
        protocol,
        port,
        persistence: group({
          method: required(oneOf('COOKIE', 'SSL_SESSION_ID')),
          cookieName: anyText,
          cookieMode: oneOf('INSERT', 'PREFIX', 'APP'),
        }),
      }),
    ),
  ),
  enabled: withDefault(boolean, true),
  logging: loggingRule,
  pool: required(group({ id: required(id) })),
  vendorProfile: ignored,
});

const healthCheck = group({
  mode: oneOf('HTTP', 'SSL', 'TCP'),
  uri: anyText,
  interval: withDefault(positive, 5),
  timeout: withDefault(positive, 15),
  healthThreshold: withDefault(positive, 2),
  unHealthThreshold: withDefault(positive, 3),
});

const pool = group({
  id: required(id),
  name,
  description,
  servicePort: required(
    many(
      group({
        protocol,
        algorithm: withDefault(oneOf('ROUND_ROBIN', 'IP_HASH', 'LEAST_CONN', 'URI'), 'ROUND_ROBIN'),
        port,
        healthCheckPort: port,
        healthCheck,
      }),
    ),
  ),
  member: many(
    group({
      ipAddress: required(such(isAddress)),
      weight: withDefault(between(0, 256), 1),
      servicePort: many(group({ protocol, port, healthCheckPort: port, healthCheck: group({ interval: positive }) })),
    }),
  ),
});

export const loadBalancerGrammar: Grammar = {
  enabled: withDefault(boolean, true),
  accelerationEnabled: withDefault(boolean, false),
  enableServiceInsertion: boolean,
  virtualServer: many(virtualServer),
  pool: many(pool),
};
