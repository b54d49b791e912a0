/* exported RegisterView */

/** The registers in groups. It marks the values that differ from those shown before. */
class RegisterView {
  /** @type {Map<string, HTMLElement>} */
  #values = new Map();

  /** @param {Recording} recording */
  constructor({ settings }) {
    for (const group of new Set(settings.map((setting) => setting.group))) {
      const list = element('dl');
      for (const { key, name } of settings.filter((setting) => setting.group === group)) {
        const value = element('dd');
        this.#values.set(key, value);
        list.append(element('dt', name), value);
      }
      byId('registers').append(element('h3', group), list);
    }
  }

  /** @param {Record<string, string>} worded */
  show(worded) {
    for (const [key, shown] of this.#values) {
      const value = worded[key] ?? '–';
      shown.classList.toggle('changed', shown.textContent !== '' && shown.textContent !== value);
      shown.textContent = value;
    }
  }
}
