// The web build's twin of ./load-phone.cts. Behind a `require`, a bundler keeps the whole library.
import { parsePhoneNumberWithError } from 'libphonenumber-js/max';
import type loadPhone from './load-phone.cjs';

export default (): ReturnType<typeof loadPhone> => parsePhoneNumberWithError;
