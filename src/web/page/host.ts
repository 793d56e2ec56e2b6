/** What the surroundings can do for the page. An ordinary browser tab offers nothing. */
export interface Host {
  /** Whether the text was sent or copied. If not, the page copies it itself. */
  share?(text: string): Promise<boolean>;
}
