import { activeServers } from './authentication-rules.ts';
import type { SslVpn } from './ssl-vpn-schema.ts';

export interface SetUpStep {
  id: 'server' | 'pool' | 'network' | 'authentication' | 'user' | 'package' | 'service';
  title: string;
  purpose: string;
  done: boolean;
}

function isOn({ enabled }: { enabled: boolean }): boolean {
  return enabled;
}

/** What has to exist before anyone can connect, in the order in which each step builds on the last. */
export function setUpSteps(config: SslVpn): SetUpStep[] {
  const servers = activeServers(config.authenticationConfiguration);
  const needsLocalUsers = servers.every(({ type }) => type === 'local');

  return [
    {
      id: 'server',
      title: 'Choose the server’s address',
      purpose: 'The uplink address and port that clients connect to.',
      done: config.serverSettings !== undefined,
    },
    {
      id: 'pool',
      title: 'Add an IP pool',
      purpose: 'Each connected client borrows an address from it.',
      done: config.ipAddressPools.some(isOn),
    },
    {
      id: 'network',
      title: 'Add a private network',
      purpose: 'What clients can reach through the tunnel.',
      done: config.privateNetworks.some(isOn) || config.clientConfiguration.fullTunnel !== undefined,
    },
    {
      id: 'authentication',
      title: 'Choose how users sign in',
      purpose: 'Active Directory, LDAP, RADIUS, RSA SecurID, or users kept on the edge.',
      done: servers.length > 0,
    },
    {
      id: 'user',
      title: 'Add a user',
      purpose: 'Needed only when no outside server checks passwords.',
      done: !needsLocalUsers || config.users.some(({ disableUserAccount }) => !disableUserAccount),
    },
    {
      id: 'package',
      title: 'Add an install package',
      purpose: 'The client that users download from the portal.',
      done: config.clientInstallPackages.some(isOn),
    },
    { id: 'service', title: 'Turn SSL VPN on', purpose: 'The edge starts to accept clients.', done: config.enabled },
  ];
}
