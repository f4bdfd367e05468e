// Usage: server.js FRAMEWORK [VARIANT]. Serves one route on loopback, or else prints the variants.
import { heapInUse } from '../heap.js';
import type { Variants } from '../servers/app.js';

const [framework, variant] = process.argv.slice(2);
const { variants } = (await import(`../servers/${framework}.js`)) as { variants: Variants };

const gauges = {
  microseconds(): number {
    const { user, system } = process.cpuUsage();
    return user + system;
  },
  heap: heapInUse,
};

if (!variant) {
  console.log(JSON.stringify(Object.keys(variants)));
} else {
  const port = await variants[variant]!();
  process.on('message', (gauge: keyof typeof gauges) => process.send!(gauges[gauge]()));
  if (process.send) process.send(port);
  else console.log(`http://127.0.0.1:${port}/`);
}
