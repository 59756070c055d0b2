import * as z from 'zod';

import { call, defineReport } from '../../resource.ts';
import { edgeConfiguration } from './configuration.ts';
import { EDGE } from './edge.ts';
import { identityFields } from './identity.ts';
import { setLogLevel, switchAesni, switchFields, switchFips, switchTcpLoose } from './switches.ts';

const generalSchema = z.object({ ...identityFields, ...switchFields });

const SWITCHES = [
  ['enableAesni', switchAesni],
  ['enableTcpLoose', switchTcpLoose],
  // Last, since it reboots the appliance.
  ['enableFips', switchFips],
] as const;

/** What an edge holds outside every feature's document. */
export const edgeGeneral = defineReport<z.output<typeof generalSchema>>({
  name: 'edge-general',
  title: 'Name and switches',
  route: '/edges/{edgeId}/general',
  area: 'edges',
  read: call('GET', EDGE, 'client'),
  root: 'edge',
  schema: generalSchema,
  history: {
    changedBy: [edgeConfiguration, setLogLevel, ...SWITCHES.map(([, action]) => action)],
    putBack(wanted, current) {
      const differs = (name: keyof typeof wanted): boolean => wanted[name] !== current[name];
      const renamed = (['name', 'description', 'tenant', 'fqdn'] as const).some(differs);
      return {
        actions: [
          ...(differs('vseLogLevel') ? [{ name: setLogLevel.name, input: { level: wanted.vseLogLevel } }] : []),
          ...SWITCHES.filter(([field]) => differs(field)).map(([field, { name }]) => ({
            name,
            input: { enable: wanted[field] },
          })),
        ],
        notes: renamed
          ? ['The name, description, tenant and host name stay as they are. Rename the edge to change them.']
          : [],
      };
    },
  },
});
