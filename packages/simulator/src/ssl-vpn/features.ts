import type { EdgeFeature } from '../edges/edge-feature.ts';
import { sslVpnFeature } from './ssl-vpn-feature.ts';

export const sslVpnFeatures: EdgeFeature[] = [sslVpnFeature];
