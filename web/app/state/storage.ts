// Storage may be refused or full; the page then goes on without it.

export function readStored(key: string): string | null {
  try {
    return localStorage.getItem(`racine.${key}`);
  } catch {
    return null;
  }
}

/** Null removes the key. Returns whether it was done. */
export function store(key: string, value: string | null): boolean {
  try {
    if (value === null) localStorage.removeItem(`racine.${key}`);
    else localStorage.setItem(`racine.${key}`, value);
    return true;
  } catch {
    return false;
  }
}
