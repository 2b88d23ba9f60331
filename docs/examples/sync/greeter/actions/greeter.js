import { defineAction } from 'checkpoint-inspectors/bootstrap';

export default defineAction((_context, engine) => {
  const { greeting, audience } = engine.fetch('greeter');
  console.log(`${greeting}, ${audience}!`);
});
