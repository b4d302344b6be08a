const [SCANS, STEP_S] = [10, 900];

/** The scans of the simulated landfall, made on this computer. `progress` gets the share that is done. */
export async function simulateLandfall(progress) {
  const waiting = Array.from({ length: SCANS }, (_, i) => -STEP_S * i);
  const volumes = [];
  const work = async () => {
    const worker = new Worker(new URL('./demo-worker.js', import.meta.url), { type: 'module' });
    while (waiting.length > 0) {
      worker.postMessage(waiting.pop());
      volumes.push(
        await new Promise((resolve, reject) =>
          Object.assign(worker, { onmessage: ({ data }) => resolve(data), onerror: reject }),
        ),
      );
      progress(volumes.length / SCANS);
    }
    worker.terminate();
  };
  await Promise.all(Array.from({ length: Math.min(navigator.hardwareConcurrency || 1, 4) }, work));
  return volumes;
}
