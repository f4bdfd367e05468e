import { provideInterbubble } from '@interbubble/angular';
import { compose } from '@interbubble/core';
import { onTestFinished } from 'vitest';
import { application, bubble } from '../support/angular';

const withService = (providers, useFactory) => [...providers, { provide: 'service', useFactory }];

/** Each builds a service among some providers. */
export const places = [
  ['alone', async (...given) => (await application(...withService(...given))).get('service')],
  [
    'in an application',
    async (...given) =>
      (
        await application(
          provideInterbubble({ modules: [bubble(withService(...given), ['service'])] }),
        )
      ).get('service'),
  ],
  [
    'in no application',
    async (...given) => {
      const app = compose({ modules: [bubble(withService(...given), ['service'])] });
      onTestFinished(() => app.dispose());
      await app.start();
      return app.get('service');
    },
  ],
];
