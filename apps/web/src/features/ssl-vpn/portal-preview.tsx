import { isLightColor } from '@mantine/core';
import { isColour, type PortalLayout } from '@parapet/model/resources/ssl-vpn/client-schemas';
import { sslVpnWebResources } from '@parapet/model/resources/ssl-vpn/parts';
import { portalLogo } from '@parapet/model/resources/ssl-vpn/uploads';
import type { CSSProperties, ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';

import classes from './ssl-vpn.module.css';
import { useEdgeParams } from './use-edge-params.ts';
import { useImage } from './use-upload.ts';

const ROWS = 4;

const SAMPLES = [
  { name: 'A web resource', description: 'Its description' },
  { name: 'Another one', description: 'Rows take turns in colour' },
];

/** A colour that is half typed, or that a manager holds in another form, shows as `fallback`. */
function cssColour(digits: string, fallback: string): string {
  return isColour(digits) ? `#${digits}` : fallback;
}

function surface(digits: string): CSSProperties {
  const background = cssColour(digits, '#ffffff');
  return { background, color: isLightColor(background) ? '#000000' : '#ffffff' };
}

/** A sketch of the page that users see after signing in. */
export function PortalPreview({ layout }: { layout: PortalLayout }): ReactNode {
  const logo = useImage(portalLogo).data;
  const held = useResource(sslVpnWebResources, useEdgeParams()).data?.data.filter(({ enabled }) => enabled) ?? [];
  const rows = [...held, ...SAMPLES].slice(0, Math.max(SAMPLES.length, Math.min(held.length, ROWS)));

  return (
    <figure className={classes.portal} style={surface(layout.bodyColor)} aria-label="Preview of the portal">
      <div className={classes.topFrame} style={surface(layout.topFrameColor)}>
        <div className={classes.logo} style={surface(layout.logoBackgroundColor)}>
          {logo ? <img src={logo} alt="Logo" /> : 'Logo'}
        </div>
        <span>{layout.companyName}</span>
      </div>
      <div className={classes.menuBar} style={surface(layout.menuBarColor)}>
        <strong>Web access</strong>
        <span>Full access</span>
        <span>Tools</span>
        <span>Sign out</span>
      </div>
      <div className={classes.portalTitle} style={{ color: cssColour(layout.titleColor, '#000000') }}>
        {layout.portalTitle}
      </div>
      {rows.map(({ name, description }, index) => (
        <div
          key={index}
          className={classes.portalRow}
          style={surface(index % 2 === 0 ? layout.rowColor : layout.rowAlternativeColor)}
        >
          <u>{name}</u>
          <span>{description}</span>
        </div>
      ))}
    </figure>
  );
}
