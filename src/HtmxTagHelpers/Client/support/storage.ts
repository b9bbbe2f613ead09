/** Uses sessionStorage, and gives nothing where the browser blocks it. */
export function inStorage<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(sessionStorage);
  } catch {
    return undefined;
  }
}
