import { defineAction } from 'checkpoint-inspectors/bootstrap';
import type { Services } from '../../services.js';

// Runs after the default action of the same id, and before those that depend on `app`.
export default defineAction<Services>(({ app }) => {
  app.disable('x-powered-by');
});
