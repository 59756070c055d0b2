import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, test } from 'vitest';

import { tempFolder } from '../../test/harness.ts';
import { FORMATS } from './formats.ts';
import { reviewFiles } from './review-files.ts';

const dnat = (id) => `<natRule><ruleId>${id}</ruleId><action>dnat</action><vnic>0</vnic>
  <originalAddress>192.0.2.5</originalAddress><translatedAddress>10.0.0.${id}</translatedAddress></natRule>`;

const EDGE = `<edge><features>
  <firewall><defaultPolicy><action>deny</action></defaultPolicy></firewall>
  <nat><natRules>${dnat(7)}${dnat(8)}</natRules></nat>
  <loadBalancer><enabled>true</enabled><virtualServer><name>shop</name><ipAddress>192.0.2.5</ipAddress>
    <applicationProfile><protocol>HTTPS</protocol></applicationProfile></virtualServer></loadBalancer>
</features></edge>`;

test("a saved edge's NAT rules are held against each other and against its virtual servers", async () => {
  const file = join(tempFolder(), 'edge.xml');
  writeFileSync(file, EDGE);
  const text = FORMATS.text(await reviewFiles([file]));
  expect(text).toMatch(/virtual-server-clash: NAT rule 1 \(id 7\)\s+It takes tcp\/443 on 192.0.2.5.*“shop”/);
  expect(text).toMatch(/hidden-nat: NAT rule 2 \(id 8\)\s+It translates nothing.*NAT rule 1/);
});
