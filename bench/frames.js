// Times whole frames of the page: the change, and the browser's style, layout and paint after it.

/** The change is made in a frame callback. A message posted from there comes once the frame is done. */
export function timeFrame(change) {
  return new Promise((resolve, reject) => {
    requestAnimationFrame(() => {
      const start = performance.now();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - start);
      try {
        change();
      } catch (error) {
        reject(error);
      }
      port2.postMessage(0);
    });
  });
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median of all frames, and those of the first and the last 40, which show a cost that grows. */
export async function timeFrames(count, change) {
  const times = [];
  while (times.length < count) times.push(await timeFrame(() => change(times.length)));
  return {
    median: median(times),
    first: median(times.slice(0, 40)),
    last: median(times.slice(-40)),
  };
}
