/** A trace's question as it stands in the address. */
import { readAddress } from '@parapet/model/typed/addresses';
import { readPort } from '@parapet/model/typed/ports';
import type { Reader } from '@parapet/model/typed/reading';
import type { Packet, Policy } from '@parapet/policy/policy';
import type { Probe } from '@parapet/policy/trace';

export const QUESTION_FIELDS = ['source', 'destination', 'protocol', 'port', 'sourcePort', 'icmpType', 'vnic'] as const;

export type Question = { [Field in keyof Probe]?: string | undefined };

/** An example packet names its interface, so `vnic` is an index or a name. */
export function questionOf({ source, destination, protocol, port, sourcePort, icmpType, arrivesOn }: Packet): Question {
  return {
    source,
    destination,
    protocol,
    port: port?.toString(),
    sourcePort: sourcePort?.toString(),
    icmpType: icmpType?.toString(),
    vnic: arrivesOn,
  };
}

const READERS: { [Field in keyof Question]?: Reader } = {
  source: readAddress,
  destination: readAddress,
  port: readPort,
  sourcePort: readPort,
};

/** Why the text of a field does not read. */
export function problemIn(question: Question, field: keyof Question): string | undefined {
  return READERS[field]?.(question[field] ?? '').problem;
}

/** The question with each value that reads in its canonical spelling. */
export function spelledOut(question: Question): Question {
  const read = QUESTION_FIELDS.flatMap((field) => {
    const value = READERS[field]?.(question[field] ?? '').value;
    return value === undefined ? [] : [[field, value]];
  });
  return { ...question, ...Object.fromEntries(read) };
}

const PORT_FIELDS = { source: 'sourcePort', destination: 'port' } as const;

/** Logs and tickets write `198.51.100.7:443`, whose port belongs in a field of its own. */
export function withPortsApart(question: Question): Question {
  const moved = Object.entries(PORT_FIELDS).flatMap(([side, portField]) => {
    const [address = '', port, ...more] =
      (side === 'source' ? question.source : question.destination)?.split(':') ?? [];
    const read = { [side]: readAddress(address).value, [portField]: readPort(port ?? '').value };
    return more.length === 0 && Object.values(read).every(Boolean) ? Object.entries(read) : [];
  });
  return { ...question, ...Object.fromEntries(moved) };
}

/** Anything but digits becomes a number that the trace refuses in its own words. */
function numberOf(text: string | undefined): number | undefined {
  if (!text?.trim()) return undefined;
  return /^\d+$/.test(text.trim()) ? Number(text) : -1;
}

export function vnicOf({ vnic = '' }: Question, { interfaces }: Policy): number | undefined {
  return /^\d+$/.test(vnic) ? Number(vnic) : interfaces?.find(({ name }) => name === vnic)?.index;
}

export function probeOf(typed: Question, policy: Policy): Probe {
  const question = spelledOut(typed);
  const { source = '', destination = '', protocol = 'tcp' } = question;
  return {
    source,
    destination,
    protocol,
    port: numberOf(question.port),
    sourcePort: numberOf(question.sourcePort),
    icmpType: numberOf(question.icmpType),
    vnic: vnicOf(question, policy),
  };
}
