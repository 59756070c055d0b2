import ipaddr from 'ipaddr.js';

export function isAddress(text: string): boolean {
  return ipaddr.IPv4.isValidFourPartDecimal(text);
}

export function addressValue(text: string): number {
  return Buffer.from(ipaddr.IPv4.parse(text).octets).readUInt32BE();
}

export function isCidr(text: string): boolean {
  return isAddress(text.split('/')[0] ?? '') && ipaddr.IPv4.isValidCIDR(text);
}

export function isAddressSpan(text: string): boolean {
  const [from = '', to = '', ...more] = text.split('-');
  return more.length === 0 && isAddress(from) && isAddress(to) && addressValue(from) <= addressValue(to);
}

export function isAddressForm(text: string): boolean {
  return isAddress(text) || isCidr(text) || isAddressSpan(text);
}

export function isPort(text: string): boolean {
  return /^\d{1,5}$/.test(text) && Number(text) < 65_536;
}

export function isPortOrRange(text: string): boolean {
  const [from = '', to = from, ...more] = text.split('-');
  return more.length === 0 && isPort(from) && isPort(to) && Number(from) <= Number(to);
}
