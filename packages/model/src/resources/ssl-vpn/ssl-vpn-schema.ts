import * as z from 'zod';

import { field, flag, version } from '../../schema/fields.ts';
import { serviceLoggingSchema } from '../dns/service-logging.ts';
import { authenticationSchema, userList } from './authentication-schemas.ts';
import { advancedSchema, clientConfigurationSchema, installPackageList, layoutSchema } from './client-schemas.ts';
import { ipPoolList, privateNetworkList, serverSettingsSchema, webResourceList } from './network-schemas.ts';

/** The whole `sslvpnConfig` element, with every secret in it declared. Scripts and uploaded files are not part of it. */
export const sslVpnSchema = z.object({
  version: version(),
  enabled: flag(true),
  logging: serviceLoggingSchema,
  serverSettings: serverSettingsSchema.optional(),
  privateNetworks: privateNetworkList,
  ipAddressPools: ipPoolList,
  users: field(userList, { elements: ['users', 'usersInfo'] }),
  webResources: webResourceList,
  clientInstallPackages: installPackageList,
  clientConfiguration: clientConfigurationSchema,
  layoutConfiguration: field(layoutSchema, { label: 'Portal' }),
  advancedConfig: field(advancedSchema, { label: 'Advanced' }),
  authenticationConfiguration: field(authenticationSchema, { label: 'Authentication' }),
});

export type SslVpn = z.output<typeof sslVpnSchema>;
