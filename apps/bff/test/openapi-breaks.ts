/** What a program written against `old` would trip over in `now`. Both are OpenAPI documents. */
export function breakingChanges(old, now) {
  return Object.entries(old.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, before]) => {
      const after = now.paths[path]?.[method];
      return (after ? operationBreaks(before, after) : ['is gone']).map(
        (what) => `${method.toUpperCase()} ${path} ${what}`,
      );
    }),
  );
}

const jsonOf = (part) => part?.content?.['application/json']?.schema;

function operationBreaks(before, after) {
  const named = ({ parameters }, wanted) =>
    parameters.find(({ name, in: place }) => name === wanted.name && place === wanted.in);
  return [
    ...(before.security && !after.security ? ['now needs an account'] : []),
    ...before.parameters.flatMap((parameter) =>
      schemaBreaks(parameter.schema, named(after, parameter)?.schema, `parameter ${parameter.name}`, true),
    ),
    ...after.parameters
      .filter((parameter) => parameter.required && !named(before, parameter)?.required)
      .map(({ name }) => `now requires ${name}`),
    ...schemaBreaks(jsonOf(before.requestBody), jsonOf(after.requestBody), 'body', true),
    ...schemaBreaks(jsonOf(before.responses['2XX']), jsonOf(after.responses['2XX']), 'reply', false),
  ];
}

function schemaBreaks(before, after, at, isInput) {
  if (!before) return [];
  if (!after) return [`${at} is gone`];
  if (before.anyOf ?? after.anyOf) {
    const fits = (variant) =>
      (after.anyOf ?? [after]).some((other) => schemaBreaks(variant, other, at, isInput).length === 0);
    return (before.anyOf ?? [before]).every(fits) ? [] : [`${at} has lost or changed one of its forms`];
  }
  if (JSON.stringify(before.type) !== JSON.stringify(after.type))
    return [`${at} is now ${after.type}, not ${before.type}`];

  const missingFrom = (list = [], other = []) => list.filter((item) => !other.includes(item));
  const narrower = [
    ...['maximum', 'maxLength', 'maxItems'].filter((limit) => after[limit] < (before[limit] ?? Infinity)),
    ...['minimum', 'minLength', 'minItems'].filter((limit) => after[limit] > (before[limit] ?? -Infinity)),
    ...(after.enum ? missingFrom(before.enum ?? ['any value'], after.enum) : []),
    ...missingFrom(before.examples, after.examples),
    // Parapet fills in a switch, a list or a group that is left out.
    ...missingFrom(after.required, before.required).filter(
      (name) =>
        ['string', 'number'].includes(after.properties[name].type) && after.properties[name].default === undefined,
    ),
  ];

  return [
    ...(isInput
      ? narrower.map((what) => `${at} is stricter about ${what}`)
      : missingFrom(before.required, after.required).map((name) => `${at}.${name} may now be missing`)),
    ...schemaBreaks(before.items, after.items, `${at}[]`, isInput),
    ...Object.entries(before.properties ?? {}).flatMap(([name, inner]) =>
      schemaBreaks(inner, after.properties?.[name], `${at}.${name}`, isInput),
    ),
  ];
}
