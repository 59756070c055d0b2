import { formatted, text } from '../../schema/fields.ts';

const HOST_NAME = /^(?!.{256})[a-z\d]([a-z\d-]{0,61}[a-z\d])?(\.[a-z\d]([a-z\d-]{0,61}[a-z\d])?)*$/i;

/** What an edge is called. The manager adds `-0` or `-1` to the name and host name of each appliance. */
export const identityFields = {
  name: text(),
  description: text({}, 1024).optional(),
  tenant: text().optional(),
  fqdn: formatted((name) => (HOST_NAME.test(name) ? undefined : `“${name}” is not a host name.`), {
    defaulted: true,
    label: 'Host name',
  }).optional(),
};
