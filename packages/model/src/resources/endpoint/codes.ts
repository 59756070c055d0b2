import { call, type Call, type Evidence } from '../../resource.ts';
import { fieldsOf, itemsOf } from '../../schema/values.ts';

export const ENDPOINT_SCOPE = 'endpoint';

/** What each of Endpoint's own error codes means, and what to do about it. */
export const ENDPOINT_CODES: Readonly<Record<string, string>> = {
  600: 'This vendor is not registered. Register the vendor first.',
  601: 'A vendor with this id is already registered. Use that vendor, or unregister it first.',
  602: 'The vendor has no solution at this altitude. Register the solution first.',
  603: 'A solution is already registered at this altitude. Use that solution, or unregister it first.',
  604: 'The manager does not accept this address. Enter an IPv4 address from the range that VMware gave the vendor.',
  605: 'The manager cannot read this port. Enter it as a whole number.',
  606: 'The port is outside the range that the manager allows. Use the port that the vendor names.',
  607: 'The manager knows no VM with this id. Check the id of the security VM in vCenter.',
  608: 'The solution already has a location. Deactivate its security VMs and clear the location, then set the new one.',
  609: 'The solution has no location. Set its address and port first.',
  612: 'The vendor still has solutions. Unregister them first.',
  613: 'The solution still has a location. Clear the location first.',
  614: 'The solution is still active on a security VM. Deactivate all of them first.',
  615: 'The solution is not active on this VM. Reload to see where it is active.',
  616: 'The solution is already active on this VM or its host. Deactivate it there first, or choose another VM.',
  617: 'Another solution uses this address and port. Choose another, or clear the location of that solution.',
  618: 'The manager does not know this solution id. Check that the solution is still registered.',
  619: 'vShield Endpoint is not licensed. Assign it a licence in vCenter, then try again.',
  620: 'Endpoint had an internal error. Try again, and gather the support log of the manager if it persists.',
};

export function endpointCall(method: Call['method'], path: string, evidence: Evidence, root?: string): Call {
  return call(method, `/api/2.0/endpointsecurity${path}`, evidence, { codes: ENDPOINT_CODES, root });
}

export function hasCode(error: unknown, code: string): boolean {
  return itemsOf(fieldsOf(error).causes).some((cause) => fieldsOf(cause).code === code);
}
