/** The largest input that is accepted. `nesting` is the depth to which brackets may be nested. */
export const LIMITS = {
  bytes: 32 * 1024 * 1024,
  vertices: 10_000,
  edges: 1_000_000,
  nesting: 100,
} as const;
