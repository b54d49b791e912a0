/**
 * Watches the writes to a register that avr8js already hooks, since it keeps only one hook for each.
 *
 * @param {import('avr8js').CPU} cpu
 * @param {number} address
 * @param {(value: number, before: number) => void} watcher called once the write has taken effect
 */
export function afterWrite(cpu, address, watcher) {
  const hook = cpu.writeHooks[address];
  cpu.writeHooks[address] = (value, before, _, mask) => {
    if (!hook(value, before, address, mask)) {
      cpu.data[address] = value;
    }
    watcher(value, before);
    return true;
  };
}
