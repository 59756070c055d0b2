export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The median time of `work` in milliseconds, after one run to warm up. */
export async function timeOf(work, runs = 5) {
  const times = [];
  for (let run = 0; run <= runs; run++) {
    const started = performance.now();
    await work();
    times.push(performance.now() - started);
  }
  return median(times.slice(1));
}

/** Prints one figure, and how it stands to its target. A miss is reported, and fails nothing. */
export function report(label, value, { unit = '', atMost, atLeast } = {}) {
  const met = (atMost === undefined || value <= atMost) && (atLeast === undefined || value >= atLeast);
  const target = atMost === undefined ? atLeast !== undefined && `at least ${atLeast}` : `at most ${atMost}`;
  console.log(
    `  ${label}: ${Number(value.toPrecision(3))}${unit}${target ? ` (target ${target}: ${met ? 'met' : 'MISSED'})` : ''}`,
  );
}
