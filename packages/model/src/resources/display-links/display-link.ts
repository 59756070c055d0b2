import * as z from 'zod';

import { field, flag } from '../../schema/fields.ts';

export const DISPLAY_LINKS_ROUTE = '/display-links';

/** Announced when a link is made or revoked, so that every replica checks its open walls. */
export const DISPLAY_LINKS_SCOPE = 'display-links';

export const MAX_DISPLAY_LINKS = 500;

export const newDisplayLinkSchema = z.strictObject({
  name: field(
    z
      .string()
      .max(80, 'Use at most 80 characters.')
      .regex(/\S/, 'Give the link a name.')
      .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Use no control characters.'),
    { label: 'Name', help: 'Say where the screen is, so that you know later which link to revoke.' },
  ),
  showAddresses: flag(false, {
    label: 'Show internal addresses',
    help: 'Those of VPN peers and virtual servers, and any in names and events. Anyone who sees the screen can read them.',
  }),
  /** Without it, the link lasts until it is revoked. */
  expiresAt: z.iso.datetime({ offset: true, error: 'Give a time such as 2030-01-31T18:00:00Z.' }).optional(),
});

export const displayLinkSchema = z.object({
  id: z.string(),
  name: z.string(),
  showAddresses: z.boolean(),
  createdBy: z.string(),
  createdAt: z.iso.datetime(),
  expiresAt: z.iso.datetime().optional(),
  /** When a screen last had it open, to the minute. */
  lastSeenAt: z.iso.datetime().optional(),
});

/** The only time that the token is given. `path` is the wall's address with the token in its fragment. */
export const createdDisplayLinkSchema = displayLinkSchema.extend({ token: z.string(), path: z.string() });

export type NewDisplayLink = z.output<typeof newDisplayLinkSchema>;
export type DisplayLink = z.output<typeof displayLinkSchema>;
export type CreatedDisplayLink = z.output<typeof createdDisplayLinkSchema>;
