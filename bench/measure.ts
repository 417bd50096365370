import { readFileSync } from 'node:fs';

export async function timed<T>(work: () => Promise<T>): Promise<{ result: T; seconds: number }> {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;

/** The most memory a process has ever had resident, in MB. Only Linux tells. */
export function peakMegabytes(pid: number): number | undefined {
  if (process.platform !== 'linux') return undefined;
  return Math.round(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024);
}

export function verdict(
  what: string,
  value: number | undefined,
  target: number,
  unit: string,
  at: 'most' | 'least' = 'most',
): void {
  if (value === undefined) return console.log(`${what}: not measured on this system`);
  console.log(
    `${what}: ${Number(value.toFixed(2))}${unit} (target ${target}${unit}): ${(at === 'most' ? value <= target : value >= target) ? 'met' : 'MISSED'}`,
  );
}
