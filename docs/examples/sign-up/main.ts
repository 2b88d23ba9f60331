import { createApp } from './app.js';
import { listen } from './listen.js';
import { InMemoryPeople } from './people.js';

const port = process.env.PORT || '3000';
const app = createApp(new InMemoryPeople(['taken@example.com']));

try {
  const { url } = await listen(app, Number(port));
  console.log(`The sign-up form is at ${url}`);
} catch (error) {
  console.error(`Cannot listen on port ${port}. Set PORT to a free one.\n${error}`);
  process.exitCode = 1;
}
