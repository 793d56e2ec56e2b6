/** A press within this time of another repeats it, and one within this time of a change was begun before that was seen. */
export const REACTION_MS = 450;
