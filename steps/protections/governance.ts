import { stepsAbout } from '../../support/vocabulary.js';

const { When } = stepsAbout('Governance');

When('governance suspends the market', (world) => world.apply({ kind: 'suspend' }));

When('governance resumes the market', (world) => world.apply({ kind: 'resume' }));

When('governance closes the market', (world) => world.apply({ kind: 'close' }));

When(
  'governance closes the market at {price}',
  { example: 'governance closes the market at 1500' },
  (world, price: string) => world.apply({ kind: 'close', price }),
);
