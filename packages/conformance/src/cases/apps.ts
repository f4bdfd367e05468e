// Several apps on one host.
import { compose, value, type App, type ServiceRegistry } from '@interbubble/core';
import { exporting, hostedBy, type Case } from '../case.js';
import { same } from '../expect.js';

function exportingTheme(host: ServiceRegistry, theme: string): App {
  const modules = [exporting([value('theme', theme)])];
  if (!host.has('theme')) return hostedBy(host, ...modules);
  return compose({ host, hostExports: [{ id: 'theme', fallback: true }], modules });
}

export const apps: Case[] = [0, 1].map((gone) => ({
  name: `of two apps that export one id, the ${gone ? 'later' : 'earlier'} may go first`,
  async run(host) {
    const themes = ['light', 'dark'];
    const live = themes.map((theme) => exportingTheme(host, theme));
    same('get() while both live', host.get('theme'), 'dark');
    await live[gone]!.dispose();
    same("get() of the other app's export", host.get('theme'), themes[1 - gone]);
    await live[1 - gone]!.dispose();
    same('has() when both have gone', host.has('theme'), false);
  },
}));
