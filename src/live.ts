// The page's side of live messages. A server sends this one file as it is, so it imports nothing.

/** Where `liveMessages` asks. */
export interface LiveMessagesOptions {
  /** A route with `expressLive`, `fastifyLive` or `liveResponse`. */
  url: string | URL;
  /** Sent with each request, such as a CSRF token. */
  headers?: Record<string, string> | Headers;
}

/** Any control has the parts of an input that are used here. */
type Input = HTMLInputElement;
type Errors = Map<string, string[]>;

/** In milliseconds: a rest in typing, and the longest that a tap's click comes after the finger lifts. */
const PAUSE = 350;

/**
 * Shows the server's messages while the user fills in a form. Each goes into the element whose
 * `data-messages` is the input's name. Returns a function that stops it.
 */
export function liveMessages(form: HTMLFormElement, options: LiveMessagesOptions): () => void {
  if (!(form instanceof HTMLFormElement && options?.url)) {
    throw new TypeError('liveMessages needs a <form> element and { url }');
  }
  // Inputs may stand outside their form, and one named "elements" hides that property of it.
  const root = form.getRootNode() as Document;
  const listening = new AbortController();
  let requests = new AbortController();
  /** Names that have changed since they were asked, and names to ask at the next pause, left or not. */
  const changed = new Set<string>();
  const due = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isComposing = false;
  let pressed: Element | undefined;
  let clickEndsAt = 0;

  const isField = (input: Input): boolean =>
    input.form === form && input.matches('[name]:enabled:not([name=""],[type=file],[type=hidden])');
  const fields = (): Input[] => [...root.querySelectorAll<Input>('input,select,textarea')].filter(isField);
  const inputsOf = (name: string): Input[] => fields().filter((input) => input.name === name);
  const boxOf = (name: string): HTMLElement | undefined =>
    [...root.querySelectorAll<HTMLElement>('[data-messages]')].find(
      (box) => box.dataset.messages === name && (box.closest('form') ?? form) === form,
    );
  const showsMessage = (input: Input): boolean =>
    input.getAttribute('aria-invalid') === 'true' || !!boxOf(input.name)?.textContent?.trim();

  function leftNames(focused = root.activeElement): string[] {
    // A press on a checkbox's label takes the focus from its group until the release.
    const current = (pressed?.closest('label')?.control ?? focused) as Input | null;
    return [...changed].filter((name) => current?.form !== form || current.name !== name);
  }

  async function ask(wanted: string[]): Promise<void> {
    for (const name of wanted) {
      changed.delete(name);
      due.delete(name);
    }
    const names = [...new Set(wanted)].filter((name) => inputsOf(name).length);
    if (!names.length) return;

    const { signal } = requests;
    const body = bodyOf(form);
    const errors = await fetchErrors(options, names, body, signal).catch(() => undefined);
    // A message could move the button from under the pointer, and the click would be lost.
    while (!signal.aborted && (pressed || performance.now() < clickEndsAt)) {
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
    if (signal.aborted) return;
    if (!errors) {
      // Or a message would outlast its correction, though the server is back.
      for (const name of names) if (inputsOf(name).some(showsMessage)) changed.add(name);
    } else if (`${body}` === `${bodyOf(form)}`) {
      for (const name of names) show(inputsOf(name), boxOf(name), errors.get(name) ?? []);
    } else {
      // Not with the next field that is left, or a quick typist would repeat a lookup at each.
      for (const name of names) due.add(name);
      askAfterPause();
    }
  }

  function askAfterPause(): void {
    clearTimeout(timer);
    timer = setTimeout(() => isComposing || ask([...due, ...leftNames()]), PAUSE);
  }

  function forget(): void {
    requests.abort();
    requests = new AbortController();
    changed.clear();
    due.clear();
  }

  /** Listens in the capture phase, where the page's own handlers cannot stop the event. */
  function on<Type extends keyof DocumentEventMap>(
    types: Type[],
    listener: (event: DocumentEventMap[Type], target: Input) => void,
    source: EventTarget = root,
  ): void {
    const handle = (event: Event): void => listener(event as DocumentEventMap[Type], event.target as Input);
    for (const type of types)
      source.addEventListener(type, handle, { capture: true, signal: listening.signal });
  }

  on(['input', 'compositionend'], (event, input) => {
    if (!isField(input)) return;
    isComposing = (event as InputEvent).isComposing;
    changed.add(input.name);
    if (showsMessage(input)) due.add(input.name);
    askAfterPause();
  });
  on(['focusout'], ({ relatedTarget }) => {
    isComposing = false;
    // When only the window loses the focus, the input stays the active element, and has not been left.
    ask(leftNames((relatedTarget as Element | null) ?? undefined));
  });
  on(['submit', 'reset'], ({ type, target }) => {
    if (target !== form) return;
    // After a submit, a lookup would find the very record that was saved.
    forget();
    if (type === 'reset') for (const input of fields()) show([input], boxOf(input.name), []);
  });
  // A menu that opens under the pointer swallows the release, so a move or a key also ends a press.
  on(
    ['pointerdown', 'pointerup', 'pointercancel', 'pointermove', 'keyup'],
    (event) => {
      const { type, buttons, pointerType, timeStamp } = event as PointerEvent;
      if (type === 'pointerdown') pressed = event.composedPath()[0] as Element;
      else if (!buttons) pressed = undefined;
      if (pointerType === 'touch') clickEndsAt = timeStamp + PAUSE;
    },
    document,
  );

  return () => {
    listening.abort();
    forget();
  };
}

/** What a submit would send, line ends included, without files and buttons. */
function bodyOf(form: HTMLFormElement): URLSearchParams {
  const body = new URLSearchParams();
  for (const [name, value] of new FormData(form)) {
    if (typeof value === 'string') body.append(name, value.replace(/\r?\n/g, '\r\n'));
  }
  return body;
}

/** Gives nothing for a reply that is not the protocol's: a login page or a problem says nothing of a field. */
async function fetchErrors(
  options: LiveMessagesOptions,
  names: string[],
  body: URLSearchParams,
  signal: AbortSignal,
): Promise<Errors | undefined> {
  const headers = new Headers(options.headers);
  headers.set('Accept', 'application/json');
  headers.set('Precognition', 'true');
  headers.set('Precognition-Validate-Only', names.map(encodeURIComponent).join());
  const response = await fetch(options.url, { method: 'POST', headers, body, signal });
  if (response.status === 204 && response.headers.get('Precognition-Success') === 'true') return new Map();
  if (response.status !== 422) return undefined;

  const { message, errors } = await response.json();
  const lists = Object.values(errors);
  const isOurs =
    typeof message === 'string' && !Array.isArray(errors) && lists.length && lists.every(isTexts);
  return isOurs ? new Map(Object.entries(errors)) : undefined;
}

function isTexts(list: unknown): boolean {
  return Array.isArray(list) && list.every((text) => typeof text === 'string');
}

function show(inputs: Input[], box: HTMLElement | undefined, messages: string[]): void {
  // A screen reader would repeat a message that was written again.
  if (box && box.textContent !== messages.join('')) {
    const tag = box.matches('ul,ol') ? 'li' : 'div';
    box.replaceChildren(
      ...messages.map((textContent) => Object.assign(document.createElement(tag), { textContent })),
    );
  }
  for (const input of inputs) {
    setAttribute(input, 'aria-invalid', messages.length ? 'true' : '');
    if (!box) continue;
    box.id ||= `messages-${Math.random().toString(36).slice(2)}`;
    const ownIds = input.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];
    const ids = ownIds.filter((id) => id !== box.id).concat(messages.length ? box.id : []);
    setAttribute(input, 'aria-describedby', ids.join(' '));
  }
}

function setAttribute(input: Input, name: string, value: string): void {
  if (value) input.setAttribute(name, value);
  else input.removeAttribute(name);
}
