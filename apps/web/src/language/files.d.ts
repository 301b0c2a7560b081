declare module 'virtual:languages' {
  /** By language, but for English: its own name, and where each part of its catalogue is served. */
  const files: Record<string, { name: string | null; app: string; console: string } | undefined>;

  export default files;
}
