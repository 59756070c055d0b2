import { ColorInput, SimpleGrid, Text } from '@mantine/core';
import { sslVpnPortal } from '@parapet/model/resources/ssl-vpn/parts';
import { describeFormats, portalImages, type Upload } from '@parapet/model/resources/ssl-vpn/uploads';
import type { ReactNode } from 'react';

import { None } from '~/components/facts.tsx';
import { Field } from '~/components/forms/field.tsx';
import { FieldRow } from '~/components/forms/layout.tsx';
import { useField } from '~/components/forms/use-field.ts';
import { Columns, Panel } from '~/components/page.tsx';

import { PortalPreview } from './portal-preview.tsx';
import { SettingsDrawer, SettingsPanel } from './settings-panel.tsx';
import classes from './ssl-vpn.module.css';
import { UploadButton } from './upload-dialog.tsx';
import { useImage } from './use-upload.ts';
import { WebResourcesPanel } from './web-resources.tsx';

const settings = { resource: sslVpnPortal, id: 'layout', title: 'Layout' };

const COLOURS = [
  'topFrameColor',
  'logoBackgroundColor',
  'menuBarColor',
  'titleColor',
  'bodyColor',
  'rowColor',
  'rowAlternativeColor',
];

/** The manager keeps the digits without the `#`. */
function ColourField({ path }: { path: string }): ReactNode {
  const { value, set, input } = useField(path);

  return (
    <ColorInput
      {...input}
      className="mono-input"
      withEyeDropper={false}
      fixOnBlur={false}
      value={`#${String(value ?? '')}`}
      onChange={(colour) => set(colour.replaceAll('#', '').trim().toUpperCase())}
    />
  );
}

function ImageTile({ upload }: { upload: Upload }): ReactNode {
  const { data, isError, isPending } = useImage(upload);

  return (
    <li>
      <div className={classes.thumbnail}>
        {data ? (
          <img src={data} alt={upload.title} />
        ) : (
          !isPending && <None>{isError ? 'Cannot be shown' : 'Built-in'}</None>
        )}
      </div>
      <Text size="sm">
        {upload.title} <None>{describeFormats(upload.formats ?? [])}</None>
      </Text>
      <UploadButton upload={upload} />
    </li>
  );
}

export function PortalTab(): ReactNode {
  return (
    <>
      <Columns>
        <SettingsPanel settings={settings} description="A sketch of what users see after signing in.">
          {(layout) => <PortalPreview layout={layout} />}
        </SettingsPanel>
        <Panel title="Images" description="On the portal, and in the client that users install.">
          <ul className={classes.images}>
            {portalImages.map((upload) => (
              <ImageTile key={upload.route} upload={upload} />
            ))}
          </ul>
        </Panel>
      </Columns>
      <WebResourcesPanel />

      <SettingsDrawer settings={settings} wide>
        {({ values }) => (
          <>
            <PortalPreview layout={values} />
            <FieldRow>
              <Field path="portalTitle" first />
              <Field path="companyName" />
            </FieldRow>
            <SimpleGrid cols={4} spacing="sm">
              {COLOURS.map((path) => (
                <ColourField key={path} path={path} />
              ))}
            </SimpleGrid>
          </>
        )}
      </SettingsDrawer>
    </>
  );
}
