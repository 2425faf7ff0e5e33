// Offers names and titles as one types, as an ARIA combobox. A field with a list is filled; any other leads to a page.
function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

let attached = 0;

export function attach(input) {
  const list = element('ul', { id: `suggestions-${attached++}`, className: 'suggestions', role: 'listbox', ariaLabel: input.dataset.label, hidden: true });
  let offers = [];
  let active = -1;
  let timer;
  let request;

  function show(fresh) {
    clearTimeout(timer);
    request?.abort();
    offers = fresh;
    list.replaceChildren(...offers.map((offer, index) => element('li', { id: `${list.id}-${index}`, role: 'option', onclick: () => take(offer) },
      element('bdi', {}, offer.text), element('small', {}, offer.kind))));
    list.hidden = !offers.length;
    input.ariaExpanded = String(!list.hidden);
    move(-1);
  }

  function move(index) {
    active = index;
    [...list.children].forEach((option, at) => (option.ariaSelected = String(at === active)));
    if (active < 0) input.removeAttribute('aria-activedescendant');
    else input.setAttribute('aria-activedescendant', list.children[active].id);
  }

  function take(offer) {
    show([]);
    if (input.dataset.list) input.value = offer.text;
    else location.assign(offer.href);
  }

  async function ask() {
    request = new AbortController();
    const parameters = new URLSearchParams({ q: input.value, list: input.dataset.list ?? '' });
    const found = await fetch(`${input.dataset.suggest}?${parameters}`, { signal: request.signal })
      .then((response) => (response.ok ? response.json() : []))
      .catch(() => null);
    if (found) show(found);
  }

  Object.assign(input, { role: 'combobox', ariaExpanded: 'false', ariaAutoComplete: 'list', autocomplete: 'off' });
  input.setAttribute('aria-controls', list.id);
  input.after(list);
  input.addEventListener('input', () => {
    clearTimeout(timer);
    request?.abort();
    timer = setTimeout(ask, 150);
  });
  input.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: offers.length }[event.key];
    if (list.hidden || event.isComposing) return;
    if (step) move(((active + 1 + step) % (offers.length + 1)) - 1);
    else if (event.key === 'Enter' && active >= 0) take(offers[active]);
    else if (event.key === 'Escape') show([]);
    else return;
    event.preventDefault();
  });
  input.addEventListener('blur', () => show([]));
  // The field must keep the focus until the click arrives.
  list.addEventListener('mousedown', (event) => event.preventDefault());
}

document.querySelectorAll('input[data-suggest]').forEach(attach);
