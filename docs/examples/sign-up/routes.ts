import { Router } from 'express';
import { readForm } from './form.js';
import { ProfileInspector } from './inspectors/profile.js';
import type { People } from './people.js';
import { isUnused, MAX_CONTACTS } from './profile.js';

export function signUpRoutes(people: People): Router {
  // One inspector serves every request. Each request renders its own report.
  const inspector = new ProfileInspector(people);
  const router = Router();

  router.use((_request, response, next) => {
    response.locals.maxContacts = MAX_CONTACTS;
    next();
  });

  router.get('/', (_request, response) => {
    response.render('sign-up', { form: readForm({ contacts: [{}] }) });
  });

  router.post('/', async (request, response) => {
    const body = request.body ?? {};
    const form = readForm(body);

    if (body.add !== undefined) {
      if (form.contacts.length < MAX_CONTACTS) form.contacts.push({ name: '', email: '' });
      return response.render('sign-up', { form, focus: `contacts.${form.contacts.length - 1}.name` });
    }
    if (body.remove !== undefined) {
      form.contacts = form.contacts.filter((_contact, index) => `${index}` !== body.remove);
      return response.render('sign-up', { form, focus: 'add' });
    }

    let report = await inspector.runAsync(body);
    if (report.valid) {
      const contacts = form.contacts.filter((contact) => !isUnused(contact));
      if (await people.add({ ...form, contacts })) return response.redirect(303, '/welcome');
      // Another request took the address after the lookup. A second run says so.
      report = await inspector.runAsync(body);
    }
    response.status(422).render('sign-up', { form, inspector: report });
  });

  router.get('/welcome', (_request, response) => {
    response.render('notice', {
      title: 'Your profile is ready',
      text: 'Every check passed. Sign up again with the same address to see the duplicate lookup.',
    });
  });

  return router;
}
