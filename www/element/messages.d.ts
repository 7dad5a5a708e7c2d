// What the page and its worker send each other.

import type * as wasm from "#wasm";

/** A job is one of these functions of the wasm. The last argument of each hears of its progress. */
export type JobName = "answer_question" | "search" | "audit" | "truth_table";

export type JobArguments<Name extends JobName> =
  Required<Parameters<(typeof wasm)[Name]>> extends [...infer Arguments, unknown] ? Arguments : never;
export type JobReport<Name extends JobName> = Name extends "answer_question" ? string : wasm.JobProgress;
export type JobResult<Name extends JobName> = ReturnType<(typeof wasm)[Name]>;

export interface Request<Name extends JobName = JobName> {
  module: WebAssembly.Module;
  name: Name;
  args: JobArguments<Name>;
}

export type Reply<Name extends JobName = JobName> =
  | { type: "started" }
  | { type: "progress"; progress: JobReport<Name> }
  | { type: "done"; result: JobResult<Name> }
  /** Rust threw on purpose, and the worker is fit for another job. */
  | { type: "refused"; fault: wasm.Fault }
  | { type: "crashed"; message: string };
