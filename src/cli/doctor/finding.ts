/** A line of `hexasort doctor`. Only `FAIL` changes its exit code. */
export type Finding = readonly [grade: "ok" | "note" | "FAIL", text: string];
