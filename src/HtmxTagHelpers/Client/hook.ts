export function hook<Args extends unknown[]>() {
  const listeners: ((...args: Args) => unknown)[] = [];
  return {
    add: (listener: (...args: Args) => unknown) => listeners.push(listener),
    /** Runs every listener, and tells whether one of them returned true. */
    run: (...args: Args) => listeners.map(listener => listener(...args)).includes(true),
  };
}
