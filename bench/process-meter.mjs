// The CPU time and the memory of a page's process.
//
// CPU time is the system's count for the whole process. So it includes workers, garbage collection, and
// the browser's style, layout and paint. It leaves out the GPU's process, which may be drawing in software.
import { median } from './frames.js';

export async function meterOf(page) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable');

  async function clocks() {
    const { metrics } = await session.send('Performance.getMetrics');
    const read = (metric) => metrics.find((each) => each.name === metric).value * 1000;
    return { all: read('ProcessTime'), main: read('ThreadTime') };
  }

  /** Milliseconds a frame, in all and on the main thread: the medians of several rounds. `run` is one. */
  async function perFrame(run, { rounds, frames }) {
    const samples = [];
    while (samples.length < rounds) {
      const before = await clocks();
      const result = await run();
      const after = await clocks();
      samples.push({ result, all: after.all - before.all, main: after.main - before.main });
    }
    const [all, main] = ['all', 'main'].map((of) => median(samples.map((s) => s[of])) / frames);
    return { all, main, result: samples.at(-1).result };
  }

  /** Megabytes of scripts' objects, their typed arrays, and the browser's own objects such as elements. */
  async function memory() {
    await session.send('HeapProfiler.collectGarbage');
    const heap = await session.send('Runtime.getHeapUsage');
    return (heap.usedSize + heap.backingStorageSize + heap.embedderHeapUsedSize) / 1e6;
  }

  return { perFrame, memory };
}
