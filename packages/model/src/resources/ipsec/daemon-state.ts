/** The appliance runs Openswan, whose states say how far a negotiation came, and so what is likely to be wrong. */

type Wordings = readonly [RegExp, string][];

const ESTABLISHED: Wordings = [
  [/STATE_MAIN_(I4|R3)/, 'Both ends have proved who they are, and the channel is open.'],
  [/STATE_QUICK_(I2|R2)/, 'The tunnel is established.'],
];

const STALLED: Wordings = [
  [/STATE_MAIN_I1/, 'The peer does not answer. Check its address, and that UDP 500 and 4500 reach it.'],
  [/STATE_MAIN_(I2|R1)/, 'The peer answered once and then fell silent. Check for a firewall or NAT on the way.'],
  [/STATE_MAIN_(I3|R2)/, 'The ends could not prove who they are. Compare the key or certificates, and both IDs.'],
  [/STATE_MAIN_R0/, 'This edge is waiting for the peer to call.'],
  [/STATE_QUICK_(I1|R0|R1)/, 'The tunnel was not agreed. Compare the subnets, encryption and forward secrecy.'],
];

const CHANNEL_NOTICES: Wordings = [
  [/NO_PROPOSAL_CHOSEN/, 'The peer accepts none of the algorithms. Compare the encryption and Diffie-Hellman group.'],
  [/INVALID_ID_INFORMATION/, 'The peer expects another ID. Compare the local and peer IDs at both ends.'],
  [/PAYLOAD_MALFORMED|INVALID_HASH_INFORMATION/, 'The keys at the two ends probably differ.'],
  [/INVALID_CERT|CERTIFICATE_UNAVAILABLE/, 'A certificate was not accepted. Check its dates and who issued it.'],
];

const TUNNEL_NOTICES: Wordings = [
  [/NO_PROPOSAL_CHOSEN/, "The peer accepts none of the tunnel's algorithms. Compare encryption and forward secrecy."],
  [/INVALID_ID_INFORMATION/, 'The peer does not accept this pair of subnets. Compare the subnets at both ends.'],
];

export interface DaemonReport {
  up: boolean;
  daemonState?: string | undefined;
  lastMessage?: string | undefined;
}

function lookUp(table: Wordings, text = ''): string | undefined {
  return table.find(([pattern]) => pattern.test(text))?.[1];
}

/** One or two sentences on a channel or a tunnel. The last message outlives its cause, so it counts only while down. */
export function explainDaemon(part: 'channel' | 'tunnel', { up, daemonState, lastMessage }: DaemonReport): string {
  if (up) return lookUp(ESTABLISHED, daemonState) ?? `The ${part} is up.`;

  return (
    lookUp(part === 'channel' ? CHANNEL_NOTICES : TUNNEL_NOTICES, lastMessage) ??
    lookUp(STALLED, daemonState) ??
    `The edge does not report the ${part} as up, and gives no cause that Parapet knows.`
  );
}
