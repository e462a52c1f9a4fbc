/** As `JSON.stringify` with no indent, but for any depth. */
export function stringifyDeep(root: unknown): string {
  const pieces: string[] = [];
  const open: { keys: string[] | undefined; values: unknown[]; at: number }[] = [];
  const begin = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) pieces.push(JSON.stringify(value) ?? 'null');
    else if (Array.isArray(value)) {
      pieces.push('[');
      open.push({ keys: undefined, values: value, at: 0 });
    } else {
      const record = value as Record<string, unknown>;
      const keys = Object.keys(record).filter((key) => record[key] !== undefined);
      pieces.push('{');
      open.push({ keys, values: keys.map((key) => record[key]), at: 0 });
    }
  };
  begin(root);
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const { keys, values } = top;
    const at = top.at++;
    if (at === values.length) {
      pieces.push(keys ? '}' : ']');
      open.pop();
      continue;
    }
    if (at > 0) pieces.push(',');
    if (keys) pieces.push(`${JSON.stringify(keys[at])}:`);
    begin(values[at]);
  }
  return pieces.join('');
}
