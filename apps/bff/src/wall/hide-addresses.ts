const HIDDEN = '•••';

/** Names often spell an address with hyphens or underscores. */
const IPV4 = /(?<!\d)\d{1,3}([._-])\d{1,3}\1\d{1,3}\1\d{1,3}(?:\.\d{1,3})*(?:\/\d{1,2})?(?!\d)/g;
const COLON_GROUPS = /(?:[\da-f]{0,4}:){2,8}[\da-f]{0,4}/gi;
const HYPHENATED_MAC = /(?:[\da-f]{2}-){5}[\da-f]{2}/gi;
const URL_OR_HOST = /\b[a-z]{2,10}:\/\/\S+|\b(?:[a-z\d][\w-]{0,62}\.){1,10}[a-z][a-z\d-]{1,62}\b/gi;

/** Replaces IPv4, IPv6 and MAC addresses. */
export function hideAddresses(text: string): string {
  // A time of day has colons too.
  const isAddress = (groups: string): boolean => groups.includes('::') || groups.split(':').length > 5;
  return text
    .replaceAll(HYPHENATED_MAC, HIDDEN)
    .replaceAll(IPV4, HIDDEN)
    .replaceAll(COLON_GROUPS, (groups) => (isAddress(groups) ? HIDDEN : groups));
}

/** For the manager's own sentences, which also name hosts. */
export function hideHosts(text: string): string {
  return hideAddresses(text).replaceAll(URL_OR_HOST, HIDDEN);
}
