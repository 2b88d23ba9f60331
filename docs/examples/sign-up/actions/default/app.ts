import { defineAction } from 'checkpoint-inspectors/bootstrap';
import { createApp } from '../../app.js';
import type { PeopleSettings } from '../../config/default/people.js';
import { InMemoryPeople } from '../../people.js';
import type { Services } from '../../services.js';

export default defineAction<Services>((services, engine) => {
  const { takenEmails } = engine.fetch<PeopleSettings>('people');
  services.app = createApp(new InMemoryPeople(takenEmails));
});
