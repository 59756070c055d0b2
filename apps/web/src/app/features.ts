import type { Feature } from './feature.ts';

const features = Object.values(
  import.meta.glob<Feature>('../features/*/feature.ts', { eager: true, import: 'feature' }),
);

export const pages = features.flatMap((feature) => feature.pages ?? []);
export const edgePages = features.flatMap((feature) => feature.edgePages ?? []);
export const barePages = features.flatMap((feature) => feature.barePages ?? []);
export const banners = features.flatMap((feature) => feature.banners ?? []);
export const reviewConsequence = features.find((feature) => feature.reviewConsequence)?.reviewConsequence;
export const reviewOptions = features.flatMap((feature) => feature.reviewOptions ?? []);
