// The query of the page's address, which a link shares and the language switch keeps.

export function readQuery() {
  return new URLSearchParams(location.search);
}

/** Replaces the keys that `owns` accepts with `entries`, and leaves those of other widgets. */
export function writeQuery(owns, entries) {
  const address = new URL(location.href);
  address.search = new URLSearchParams([...[...readQuery()].filter(([key]) => !owns(key)), ...entries]);
  try {
    history.replaceState(history.state, "", address);
  } catch (error) {
    // Safari refuses a burst of changes, as from a key held down. The next one catches up.
    if (error.name !== "SecurityError") throw error;
  }
}
