/** `moveForward_by` and `MOVE_FORWARD_BY` both give `move forward by`. */
export function readable(name: string): string {
  const words = name.replace(/([a-z])([A-Z\d])/g, '$1 $2').replace(/[\s_.:-]+/g, ' ');
  return words.trim().toLowerCase() || name;
}

export function hash(text: string): number {
  let sum = 2166136261;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 16777619);
  return sum >>> 0;
}
