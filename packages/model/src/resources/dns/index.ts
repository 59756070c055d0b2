import type { Resource } from '../../resource.ts';
import { dnsStatistics, edgeDns } from './dns.ts';

export const dnsResources: Resource[] = [edgeDns, dnsStatistics];
