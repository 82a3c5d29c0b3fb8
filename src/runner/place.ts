/** In one of the learner's files. Columns count bytes, from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}
