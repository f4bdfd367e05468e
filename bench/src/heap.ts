/** The bytes of heap that survive collection. The process needs `--expose-gc`. */
export function heapInUse(): number {
  globalThis.gc!();
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}
