export interface Example {
  name: string;
  title: string;
  /** The first paragraph, in Markdown. */
  summary: string;
  source: string;
}

/** The build fills this in from notebook/examples. */
declare const EXAMPLES: Example[];

export const examples = EXAMPLES;
