// Gives each line of a transcript a button that opens the form for correcting it.
import { clock } from './timeline.js';

const form = document.querySelector('.correction');

for (const list of document.querySelectorAll('.transcript[data-correct]')) {
  [...list.children].forEach((line, index) => {
    const text = line.querySelector('bdi');
    const button = Object.assign(document.createElement('button'), { type: 'button', className: 'quiet correct', textContent: form.dataset.label });
    button.onclick = () => {
      const { elements } = form;
      elements.line.value = index;
      elements.start.value = clock(+line.dataset.start, 3);
      elements.end.value = clock(+line.dataset.end, 3);
      elements.text.value = text.textContent;
      Object.assign(form, { action: list.dataset.correct, hidden: false });
      list.after(form);
      elements.text.focus();
    };
    text.after(button);
  });
}
