/** `; did you mean "debug"?` when `word` is a near miss of one of `known`, and otherwise nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  let best = "";
  let fewest = word.length > 5 ? 3 : 2;
  for (const candidate of known) {
    const edits = countEdits(word.toLowerCase(), candidate.toLowerCase(), fewest);
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best && `; did you mean "${best}"?`;
}

/** Insertions, deletions, replacements and swaps of neighbours, counted no further than `limit`. */
function countEdits(from: string, to: string, limit: number): number {
  if (from === to || limit === 0) return 0;
  let same = 0;
  while (from[same] === to[same]) same++;
  const skip = (left: number, right: number) =>
    1 + countEdits(from.slice(same + left), to.slice(same + right), limit - 1);
  const swapped = from[same] === to[same + 1] && from[same + 1] === to[same];
  return Math.min(skip(1, 0), skip(0, 1), skip(1, 1), swapped ? skip(2, 2) : limit);
}
