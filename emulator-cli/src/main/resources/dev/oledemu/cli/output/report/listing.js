// The commands and the findings. Only the commands that are in sight are on the page.

const ROW_HEIGHT = 22;

class Listing {
  selected = -1;

  constructor(recording, choose) {
    this.recording = recording;
    this.box = byId('listing');
    byId('rows').style.height = `${recording.entries.length * ROW_HEIGHT}px`;
    byId('entry-count').textContent = recording.entries.length.toLocaleString('en');
    this.box.addEventListener('scroll', () => this.draw());
    this.box.addEventListener('click', ({ target }) => {
      const row = target.closest('.row');
      if (row) {
        choose(Number(row.dataset.index));
      }
    });
  }

  /** The last entry that had started by then. */
  indexAt(timeNs) {
    return countUpTo(this.recording.entries, timeNs, (entry) => entry.timeNs) - 1;
  }

  show(index) {
    const { box } = this;
    const top = index * ROW_HEIGHT;
    const inSight = top >= box.scrollTop && top + ROW_HEIGHT <= box.scrollTop + box.clientHeight;
    if (index !== this.selected && !inSight) {
      box.scrollTop = top - Math.floor(box.clientHeight / ROW_HEIGHT / 2) * ROW_HEIGHT;
    }
    this.selected = index;
    box.setAttribute('aria-activedescendant', `entry-${index}`);
    this.draw();
  }

  draw() {
    const first = Math.floor(this.box.scrollTop / ROW_HEIGHT);
    const count = Math.ceil(this.box.clientHeight / ROW_HEIGHT) + 1;
    const inSight = this.recording.entries.slice(first, first + count);
    byId('rows').replaceChildren(...inSight.map((entry, i) => this.#row(entry, first + i)));
  }

  #row({ type, timeNs, place, count, words, name, meaning }, index) {
    const bytes = words.map(hex).join(' ') + (count > words.length ? '…' : '');
    const where = `${this.recording.placeUnit} ${place}`;
    const row = element('div', milliseconds(timeNs), where, bytes, name, meaning);
    row.id = `entry-${index}`;
    row.className = `row ${type}`;
    row.title = `${bytes}\n${name}\n${meaning}`;
    row.dataset.index = index;
    row.style.top = `${index * ROW_HEIGHT}px`;
    row.setAttribute('role', 'option');
    row.setAttribute('aria-selected', index === this.selected);
    return row;
  }
}

const PROOFS = { confirmed: 'Confirmed by a replay.', refuted: 'A replay did not bear this out.' };
const DIFF_SIGNS = { before: '-', after: '+' };

function findingButton(finding, placeUnit) {
  const { severity, rule, timeNs, place, count, message, symptom, fix, proof } = finding;
  const when = `${milliseconds(timeNs)}, ${placeUnit} ${place}${count > 1 ? `, worst of ${count}` : ''}`;
  const button = element('button', `${severity} ${rule}`, when, message, symptom, fix);
  button.className = severity;
  const add = (className, text) =>
    button.append(Object.assign(document.createElement('span'), { className, textContent: text }));
  for (const { side, text } of finding.quotes.filter((quote) => quote.side in DIFF_SIGNS)) {
    add(`diff ${side}`, `${DIFF_SIGNS[side]} ${text}`);
  }
  if (proof in PROOFS) {
    add('aside', PROOFS[proof]);
  }
  if (finding.consequences.length > 0) {
    const rules = new Set(finding.consequences.map((each) => each.rule));
    add('aside', `It also causes ${[...rules].join(', ')}.`);
  }
  return button;
}

function listFindings({ findings, placeUnit, before, after }, goTo) {
  const buttons = findings.map((finding) => {
    const button = findingButton(finding, placeUnit);
    button.addEventListener('click', () => goTo(finding.timeNs));
    return button;
  });
  byId('finding-count').textContent = findings.length;
  byId('findings').append(...(buttons.length > 0 ? buttons : ['Nothing is wrong with this traffic.']));
  if (after) {
    byId('before').src = before;
    byId('after').src = after;
    byId('mended').hidden = false;
  }
}
