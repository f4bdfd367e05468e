// Usage: server.js FRAMEWORK [VARIANT]. Serves one route on loopback, or else prints the variants.
import type { Variants } from '../servers/app.js';

const [framework, variant] = process.argv.slice(2);
const { variants } = (await import(`../servers/${framework}.js`)) as { variants: Variants };

if (!variant) {
  console.log(JSON.stringify(Object.keys(variants)));
} else {
  const port = await variants[variant]!();
  // Each message asks for the processor time so far, in microseconds.
  process.on('message', () => {
    const { user, system } = process.cpuUsage();
    process.send!(user + system);
  });
  if (process.send) process.send(port);
  else console.log(`http://127.0.0.1:${port}/`);
}
