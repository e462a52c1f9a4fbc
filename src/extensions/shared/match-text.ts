/** Text as it is compared in a search: without case or accents. */
export function searchForm(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : lower;
}

/** Whether the text has every word of the query. */
export function matcher(query: string): (text: string) => boolean {
  const words = searchForm(query).split(/\s+/);
  return (text) => {
    const folded = searchForm(text);
    return words.every((word) => folded.includes(word));
  };
}
