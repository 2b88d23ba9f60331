import { liveMessages } from '/live.js';

liveMessages(document.querySelector('form'), { url: '/check' });
