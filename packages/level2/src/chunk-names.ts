/** For a real-time chunk's path or address, a name that all of its volume's chunks share. */
export function chunkVolumeName(path: string): string | undefined {
  const stamp = /^(.*)-\d{3}-[SIE]$/.exec(path)?.[1];
  return stamp && `${stamp}-*`;
}
