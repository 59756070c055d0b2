import * as z from 'zod';

import { field, owned, version } from '../../schema/fields.ts';
import { dhcpSchema } from '../dhcp/dhcp-schema.ts';
import { dnsSchema } from '../dns/dns.ts';
import { firewallSchema } from '../firewall/firewall-schema.ts';
import { ipsecSchema } from '../ipsec/ipsec-schema.ts';
import { loadBalancerSchema } from '../load-balancer/load-balancer-schema.ts';
import { natSchema } from '../nat/nat-schema.ts';
import { routingSchema } from '../routing/routing.ts';
import { sslVpnSchema } from '../ssl-vpn/ssl-vpn-schema.ts';
import { appliancesSchema } from './appliances.ts';
import { highAvailabilitySchema } from './high-availability.ts';
import { identityFields } from './identity.ts';
import { interfaceListSchema } from './interface-schema.ts';
import { autoConfigurationSchema, cliSettingsSchema, syslogSchema } from './settings.ts';
import { switchFields } from './switches.ts';

function feature<Schema extends z.ZodType>(schema: Schema, label: string): z.ZodOptional<Schema> {
  return field(schema.optional(), { label, ownRoot: true });
}

/** Each feature has the schema of its own document, so its secrets and generated items are treated as they are there. */
export const configurationSchema = z.object({
  id: owned(),
  version: version(),
  datacenterMoid: owned(),
  ...identityFields,
  ...switchFields,
  appliances: appliancesSchema,
  vnics: field(interfaceListSchema, { label: 'Interfaces' }),
  cliSettings: field(cliSettingsSchema, { label: 'Command line' }),
  autoConfiguration: field(autoConfigurationSchema, { label: 'Auto-configuration' }),
  features: field(
    z.object({
      firewall: feature(firewallSchema, 'Firewall'),
      nat: feature(natSchema, 'NAT'),
      staticRouting: feature(routingSchema, 'Routing'),
      dns: feature(dnsSchema, 'DNS'),
      dhcp: feature(dhcpSchema, 'DHCP'),
      ipsec: feature(ipsecSchema, 'IPsec VPN'),
      sslvpnConfig: feature(sslVpnSchema, 'SSL VPN'),
      loadBalancer: feature(loadBalancerSchema, 'Load balancer'),
      highAvailability: feature(highAvailabilitySchema, 'High availability'),
      syslog: feature(syslogSchema, 'Syslog'),
    }),
    { label: 'Services' },
  ),
});

export type Configuration = z.output<typeof configurationSchema>;
export type Features = Configuration['features'];
