// Starts the page.

/** @param {Subject} subject */
function showHeader({ name, chip, panel, bus, notes }) {
  document.title = `${name} – oledemu`;
  byId('name').textContent = name;
  byId('hardware').textContent = [chip, panel, bus].join(' · ');
  byId('notes').append(...notes.map((note) => element('li', note)));
}

async function start() {
  byId('name').textContent = 'Loading…';
  const recording = new Recording(await unpack(byId('data').textContent));
  showHeader(recording.subject);
  const page = new Page(recording);
  listenToKeys(page);
  page.address.open(location.hash);
  document.body.dataset.ready = 'true';
}

start().catch((/** @type {Error} */ problem) => {
  byId('name').textContent = `This report cannot be shown: ${problem.message}`;
});
