/** The puzzle has more than a picture can show. No puzzle within the limits for play has. */
export class PictureTooLarge extends Error {}
