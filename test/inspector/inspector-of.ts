import { Inspector } from '../../src/index.js';

/** An inspector whose `validate` is the given function, called with the inspector first. */
export function inspectorOf(validate, children = {}, Base = Inspector) {
  const inspector = new (class extends Base {
    validate(data) {
      return validate(this, data);
    }
  })();
  for (const [name, child] of Object.entries(children)) inspector.add(name, child);
  return inspector;
}

export const REQUIRED = 'This field is required';
export const BLANK = 'This field must not be blank';

/** Requires `name` not to be blank. */
export const named = () => inspectorOf((self, data) => self.check('name', data.name, ['notBlank']));
